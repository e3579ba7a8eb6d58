import type { Binding, Reference } from '../scope/model.ts';
import { callOf, isFunction, isUnary, memberOf, type Node } from '../syntax/nodes.ts';
import type { LintedFile } from './linted-file.ts';
import { perFile } from './per-file.ts';

const COMMONJS = ['exports', 'module', 'require'];
const TEST_FUNCTION = /^(?:describe|it|test|suite|expect(?:Type\w*)?|assertType)$/;

/** Does it count on Node's module wrapper? A file that asks whether there is a `module` also runs as a script. */
export const isCommonJs = perFile(({ scopes, source }: LintedFile): boolean => {
  if (source.dialect.goal === 'commonjs') return true;
  const uses = COMMONJS.flatMap((name) => scopes.usesOf(name));
  return uses.length > 0 && !uses.some(({ id }) => isUnary(id.parent, 'typeof'));
});

/** Is it imported, or made from what is, as in `const test = base.extend(…)`? */
function comesFromOutside({ declarations: [{ kind, node }] }: Binding): boolean {
  const value = node.type === 'VariableDeclarator' ? node.init : null;
  return kind === 'import' || (value !== null && !isFunction(value));
}

/** Tests make odd values and read properties on purpose. */
export const isTestCode = perFile(({ scopes }: LintedFile): boolean => {
  const isCall = ({ id }: Reference): boolean => callOf(memberOf(id as Node) ?? (id as Node)) !== undefined;
  for (const [name, uses] of scopes.unresolvedByName)
    if (TEST_FUNCTION.test(name) && uses.some(isCall)) return true;
  for (const [name, binding] of scopes.program.bindings ?? [])
    if (TEST_FUNCTION.test(name) && comesFromOutside(binding) && binding.references.some(isCall)) return true;
  return false;
});
