import { remember } from '../../../base/memo.ts';
import { kindOf, type Binding, type Reference, type Scope } from '../../../scope/model.ts';
import { isFunction, isNamed, type FunctionNode, type Node } from '../../../syntax/nodes.ts';
import type { LintedFile } from '../../linted-file.ts';
import { perFile } from '../../per-file.ts';

export type Capture = Reference & { binding: Binding };

/** The name in `useThing` and `React.useThing`. */
export function reactNameOf(callee: Node): string | undefined {
  const isOfReact = callee.type === 'MemberExpression' && !callee.computed && isNamed(callee.object, 'React');
  const name = isOfReact ? callee.property : callee;
  return name.type === 'Identifier' ? name.name : undefined;
}

/** Is it made anew on each render of the component? */
export const belongsTo = (component: Scope, binding: Binding | undefined): binding is Binding =>
  binding?.scope.home === component && binding.scope.kind !== 'name' && kindOf(binding) !== 'type';

/** A function's uses of what the component declares. */
export function capturesOf(node: FunctionNode, component: Scope, file: LintedFile): Capture[] {
  return file.scopes.referencesIn(node).filter((each): each is Capture => belongsTo(component, each.binding));
}

/** What a variable is declared with, past any `as`. */
export function initOf({ declarations: [{ node }] }: Binding): Node | undefined {
  let init: Node | null = node.type === 'VariableDeclarator' ? node.init : null;
  while (init?.type === 'TSAsExpression') init = init.expression;
  return init ?? undefined;
}

/** The hook whose result a variable holds, with `[1]` after it for the second of a pair. */
export function sourceOf(binding: Binding): string | undefined {
  const { id, node } = binding.declarations[0];
  const init = initOf(binding);
  const name = init?.type === 'CallExpression' && reactNameOf(init.callee);
  if (!name || node.type !== 'VariableDeclarator') return undefined;
  if (node.id === id) return name;
  const isSecond = node.id.type === 'ArrayPattern' && node.id.elements[1] === id;
  return isSecond && !binding.references.some(({ isWrite }) => isWrite) ? `${name}[1]` : undefined;
}

export function functionOf(binding: Binding): FunctionNode | undefined {
  const { node } = binding.declarations[0];
  const value = node.type === 'VariableDeclarator' ? node.init : kindOf(binding) === 'param' ? null : node;
  return value && isFunction(value) ? value : undefined;
}

const KEPT_BY_REACT = /^use(?:Ref|EffectEvent|(?:State|Reducer|ActionState|Transition)\[1\])$/;

function isFixed(binding: Binding): boolean {
  const init = initOf(binding);
  const isPlain =
    init?.type === 'Literal' && (init.raw === 'null' || /^(?:string|number)$/.test(typeof init.value));
  return (isPlain && kindOf(binding) === 'const') || KEPT_BY_REACT.test(sourceOf(binding) ?? '');
}

const verdictsOf = perFile(() => new Map<Binding, boolean>());

/** Will the value of the first render do for all? So it is with a function that uses only fixed values. */
export function isStable(binding: Binding, file: LintedFile): boolean {
  return remember(verdictsOf(file), binding, () => {
    const node = functionOf(binding);
    if (!node) return isFixed(binding);
    return capturesOf(node, binding.scope.home, file).every((each) => isFixed(each.binding));
  });
}

/** A callback may call itself by the name that the hook's result gets. */
export const isOwnResult = ({ binding }: Capture, callback: FunctionNode): boolean =>
  initOf(binding) === callback.parent;
