import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { jsxFrameworkOf, namedFrameworkOf } from './frameworks.ts';

const hasJsx = ({ tree: { nodes } }: LintedFile): boolean =>
  nodes.ofType('JSXElement').length > 0 || nodes.ofType('JSXFragment').length > 0;

/** Does the file use React by name, or have JSX that no other framework compiles? */
export const isReactCode = perFile((file: LintedFile): boolean => {
  if (namedFrameworkOf(file) === 'react' || file.scopes.unresolvedByName.has('React')) return true;
  // React spells it `className`.
  const saysClass = file.tree.nodes.ofType('JSXAttribute').some(({ name }) => name.name === 'class');
  return hasJsx(file) && !saysClass && (jsxFrameworkOf(file) ?? 'react') === 'react';
});
