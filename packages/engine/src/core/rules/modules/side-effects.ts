import type { NodeOf } from '../../syntax/nodes.ts';
import { moduleStatementsOf, saysType } from '../analysis/module-statements.ts';
import type { LintedFile } from '../linted-file.ts';

/** Loading one of these does nothing that another module could notice. */
const INERT = [
  /^node:(?!test)/,
  /^(?:assert|buffer|child_process|crypto|events|fs|https?|module|net|os|path|process|readline|stream|url|util|zlib)(?:\/|$)/,
  /^(?:p?react|preact\/hooks|react-dom|react-native|prop-types|solid-js|vue|svelte(?:\/\w+)?|@angular\/core)$/,
  /\.(?:json|svg|png|jpe?g|gif|webp|avif)$/,
];

/** These set `verbatimModuleSyntax` in a tsconfig that is generated or installed. */
const VERBATIM_FRAMEWORKS = ['astro', 'nuxt', 'sveltekit'];

/** Does an import that nothing uses as a value still load its module? TypeScript drops it, unless told not to. */
export function keepsUnusedImports({ source, package: { compiler, frameworks } }: LintedFile): boolean {
  const format = source.embedding?.format;
  // Their compilers keep every import, since the markup may need it.
  if (!source.dialect.typescript || format === 'svelte' || format === 'astro') return true;
  return (
    !source.dialect.ambient &&
    (compiler?.keepsImports ?? VERBATIM_FRAMEWORKS.some((name) => frameworks.includes(name)))
  );
}

/** Would the program behave otherwise without this statement, though nothing uses its names as values? */
export function mayHaveEffect(node: NodeOf<'ImportDeclaration'>, file: LintedFile): boolean {
  const from = node.source.value;
  if (saysType(node) || !keepsUnusedImports(file) || INERT.some((pattern) => pattern.test(from)))
    return false;
  const first = moduleStatementsOf(file).find((each) => each.from === from && !saysType(each.node));
  return first!.node === node;
}
