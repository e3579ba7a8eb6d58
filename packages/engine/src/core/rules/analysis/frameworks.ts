import { callOf, isString, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';

/** The specifiers that tie a file's JSX to a framework, whatever its package depends on. */
const JSX_SOURCES: [framework: string, specifier: RegExp][] = [
  ['react', /^(?:p?react|react-dom|react-native|next|@emotion\/react|theme-ui|@wordpress\/element)(?:\/|$)/],
  ['solid', /^(?:solid-js|@solidjs)(?:\/|$)/],
  ['vue', /^(?:vue|@vue|@vueuse|nuxt)(?:\/|$)/],
  ['other', /^(?:@builder\.io|@qwik\.dev|@stencil|mithril|hono|astro)(?:\/|$)/],
];

/** What a program imports or requires, as it is written. */
export const specifiersOf = perFile(({ tree, scopes }: LintedFile): string[] => {
  const sources: (Node | undefined)[] = tree.nodes.ofType('ImportDeclaration').map(({ source }) => source);
  for (const { id } of scopes.usesOf('require')) sources.push(callOf(id as Node)?.arguments[0]);
  return sources.filter(isString).map(({ value }) => value);
});

const frameworkOf = (specifiers: string[]): string | undefined =>
  JSX_SOURCES.find(([, pattern]) => specifiers.some((specifier) => pattern.test(specifier)))?.[0];

function pragmaOf(file: LintedFile): string | undefined {
  if (!file.text.includes('@jsxImportSource')) return undefined;
  const comments = file.tree.comments.map((comment) => file.textOf(comment)).join('\n');
  return /@jsxImportSource\s+(?:npm:)?(@?[\w./-]+)/.exec(comments)?.[1];
}

/** The framework that the file itself names, by a pragma or an import. Empty if it names none. */
export const namedFrameworkOf = perFile((file: LintedFile): string => {
  const pragma = pragmaOf(file);
  return (pragma ? (frameworkOf([pragma]) ?? 'other') : frameworkOf(specifiersOf(file))) ?? '';
});

/** The framework that compiles a file's JSX, by the file's own word or else by its package. */
export function jsxFrameworkOf(file: LintedFile): string | undefined {
  if (file.source.embedding?.format === 'vue') return 'vue';
  return namedFrameworkOf(file) || file.package.jsx;
}
