import type { Binding, Declaration } from '../../scope/model.ts';
import { isLoopHead, isUnary } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';

const RESTRICTED = new Set(['undefined', 'NaN', 'Infinity', 'globalThis', 'arguments', 'eval']);

/** `var undefined;` is as undefined as the global. */
const staysUndefined = ({ name, declarations, references }: Binding): boolean =>
  name === 'undefined' &&
  references.every(({ isWrite }) => !isWrite) &&
  declarations.every(
    ({ node }) => node.type === 'VariableDeclarator' && !node.init && !isLoopHead(node.parent),
  );

/** The declarations that hide one of the names that the language gives a meaning. */
export function restrictedDeclarationsOf({ scopes }: LintedFile): Declaration[] {
  return scopes.bindings
    .filter((binding) => RESTRICTED.has(binding.name) && !staysUndefined(binding))
    .flatMap(({ declarations }) => declarations)
    .filter(({ node }) => !node.type.startsWith('TS'));
}

/** Is it meant to hold what the global does: a wrapper's extra parameter, `void 0`, or a `globalThis` for old engines? */
export function isStandIn({ id, kind, node }: Declaration): boolean {
  if (id.name !== 'undefined') return id.name === 'globalThis';
  if (node.type === 'VariableDeclarator') return node.init !== null && isUnary(node.init, 'void');
  return kind === 'param' && node.type === 'FunctionExpression';
}
