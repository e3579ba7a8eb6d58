import { callOf, isString, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';

const REACT = /^(?:p?react|react-dom|react-native|next|@wordpress\/element)(?:\/|$)/;

/** These have JSX too, and functions named `use…` that may be called anywhere. */
const OTHER_FRAMEWORKS =
  /^(?:vue|@vue|@vueuse|nuxt|solid-js|@solidjs|@builder\.io|@qwik\.dev|@stencil|mithril|hono|astro)(?:\/|$)/;

function modulesUsedBy({ tree, scopes }: LintedFile): string[] {
  const sources: (Node | undefined)[] = tree.nodes.ofType('ImportDeclaration').map(({ source }) => source);
  for (const { id } of scopes.usesOf('require')) sources.push(callOf(id as Node)?.arguments[0]);
  return sources.filter(isString).map(({ value }) => value);
}

const hasJsx = ({ tree: { nodes } }: LintedFile): boolean =>
  nodes.ofType('JSXElement').length > 0 || nodes.ofType('JSXFragment').length > 0;

/** Does the file use React by name, or have JSX and no sign of another framework? */
export const isReactCode = perFile((file: LintedFile): boolean => {
  const modules = modulesUsedBy(file);
  if (modules.some((name) => REACT.test(name)) || file.scopes.unresolvedByName.has('React')) return true;
  const { nodes } = file.tree;
  // React spells it `className`.
  const saysClass = nodes.ofType('JSXAttribute').some(({ name }) => name.name === 'class');
  const isVue = file.source.embedding?.kind === 'component';
  return hasJsx(file) && !saysClass && !isVue && !modules.some((name) => OTHER_FRAMEWORKS.test(name));
});
