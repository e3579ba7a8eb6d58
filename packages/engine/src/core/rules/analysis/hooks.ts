import { remember } from '../../base/memo.ts';
import { isFunction, isNamed, type FunctionNode, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { rootOf } from '../flow/control-flow.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { memberNameOf } from './names.ts';
import { isReactCode } from './react.ts';

const HOOK_NAME = /^use(?:[A-Z0-9]|$)/;

/** The name in `useThing` and `Library.useThing`. */
function hookNameOf(node: Node): string | undefined {
  const isOfLibrary =
    node.type === 'MemberExpression' &&
    !node.computed &&
    node.object.type === 'Identifier' &&
    /^[A-Z]/.test(node.object.name);
  const name = isOfLibrary ? node.property : node;
  if (name.type !== 'Identifier' || !HOOK_NAME.test(name.name)) return undefined;
  // Many libraries take their plugins through a `use`.
  return isOfLibrary && name.name === 'use' && !isNamed(node.object, 'React') ? undefined : name.name;
}

/** The name that a function has, or is given where it is made. */
function nameOf(node: FunctionNode): Node | undefined {
  if (node.id) return node.id;
  const { parent } = node;
  switch (parent.type) {
    case 'VariableDeclarator':
      return parent.id;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return parent.left;
    case 'Property':
      return parent.computed ? undefined : parent.key;
    default:
      return undefined;
  }
}

/** Is it a component or a hook, which alone may call hooks? */
export function mayCallHooks(node: Node): boolean {
  if (!isFunction(node)) return false;
  const name = nameOf(node);
  if (name) return hookNameOf(name) !== undefined || (name.type === 'Identifier' && /^[A-Z]/.test(name.name));
  const wrapper = node.parent.type === 'CallExpression' ? node.parent.callee : undefined;
  return ['memo', 'forwardRef'].some(
    (each) => wrapper && (isNamed(wrapper, each) || memberNameOf(wrapper) === each),
  );
}

export const isAnonymous = (node: Node): boolean => isFunction(node) && !nameOf(node) && !isClassMember(node);

export const isClassMember = (node: Node): boolean => node.parent.parent.type === 'ClassBody';

export interface HookCall {
  call: NodeOf<'CallExpression'>;
  name: string;
}

/** The calls of hooks in React code, by the function or other root that makes them. */
export const hookCallsOf = perFile((file: LintedFile): Map<Node, HookCall[]> => {
  const byRoot = new Map<Node, HookCall[]>();
  if (!file.isNamed && !isReactCode(file)) return byRoot;
  for (const call of file.tree.nodes.ofType('CallExpression')) {
    const name = hookNameOf(call.callee);
    if (name) remember(byRoot, rootOf(call, file), () => []).push({ call, name });
  }
  return byRoot;
});
