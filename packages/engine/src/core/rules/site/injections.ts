// Lists of names that a loader turns into the arguments of a function: AMD's and AngularJS's.
import {
  callOf,
  isFunction,
  isString,
  keyOf,
  propertyNameOf,
  type FunctionNode,
  type Node,
  type NodeOf,
} from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { soleValueOf } from '../variables/sole-value.ts';

export interface Injection {
  list: NodeOf<'ArrayExpression'>;
  names: Node[];
  params: readonly Node[];
  /** AMD also lists modules for their effects alone. */
  isAmd: boolean;
}

const AMD_FUNCTION = /^(?:define|require|requirejs)$/;
const ANGULAR_METHOD =
  /^(?:animation|config|controller|decorator|directive|factory|filter|invoke|provider|run|service)$/;
const ANGULAR_KEY = /^(?:\$get|controller|onEnter|onExit|templateProvider)$/;

function valueOf(node: Node, file: LintedFile): Node | undefined {
  const binding = node.type === 'Identifier' ? file.scopes.bindingOf(node) : undefined;
  return binding ? soleValueOf(binding, file) : node;
}

/** Of a function, or of a class that has a constructor. */
function functionOf(node: Node | undefined, file: LintedFile): FunctionNode | undefined {
  const declared =
    node?.type === 'Identifier' ? file.scopes.bindingOf(node)?.declarations[0].node : undefined;
  const value = declared?.type === 'ClassDeclaration' ? declared : node && valueOf(node, file);
  if (value?.type !== 'ClassDeclaration' && value?.type !== 'ClassExpression')
    return value && isFunction(value) ? value : undefined;
  const found = value.body.body.find(
    (member) => member.type === 'MethodDefinition' && member.kind === 'constructor',
  );
  return found?.type === 'MethodDefinition' && isFunction(found.value) ? found.value : undefined;
}

function isAnnotation({ parent }: Node): boolean {
  if (parent.type === 'CallExpression') return ANGULAR_METHOD.test(propertyNameOf(parent.callee) ?? '');
  if (parent.type === 'AssignmentExpression') return propertyNameOf(parent.left) === '$get';
  if (parent.type !== 'Property') return false;
  const outer = parent.parent.parent;
  return ANGULAR_KEY.test(keyOf(parent) ?? '') || (outer.type === 'Property' && keyOf(outer) === 'resolve');
}

/** The function that a list is for, and whether it is the list's own last item. */
function receiverOf(
  list: Injection['list'],
): { node: Node | undefined; isAmd?: true; isInList?: true } | undefined {
  const { parent } = list;
  if (
    parent.type === 'CallExpression' &&
    parent.callee.type === 'Identifier' &&
    AMD_FUNCTION.test(parent.callee.name)
  )
    return { node: parent.arguments[parent.arguments.indexOf(list) + 1], isAmd: true };
  if (
    parent.type === 'AssignmentExpression' &&
    parent.left.type === 'MemberExpression' &&
    propertyNameOf(parent.left) === '$inject'
  )
    return { node: parent.left.object };
  if (parent.type === 'PropertyDefinition' && parent.static && keyOf(parent) === '$inject')
    return { node: parent.parent.parent };
  return isAnnotation(list) ? { node: list.elements.at(-1) ?? undefined, isInList: true } : undefined;
}

/** UMD hands one factory to each loader, and not all of them the same arguments. */
const isShared = (node: Node, { scopes }: LintedFile): boolean =>
  node.type === 'Identifier' &&
  (scopes.bindingOf(node)?.references.some(({ id }) => callOf(id as Node)) ?? false);

export function injectionOf(list: Injection['list'], file: LintedFile): Injection | undefined {
  const receiver = receiverOf(list);
  const target = receiver && functionOf(receiver.node, file);
  if (!target || (receiver.isAmd && isShared(receiver.node!, file))) return undefined;
  const names: (Node | null)[] = receiver.isInList ? list.elements.slice(0, -1) : list.elements;
  const isPlain = (name: Node | null): name is Node => name !== null && name.type !== 'SpreadElement';
  if (!names.every(isPlain) || (receiver.isInList && !isString(names[0]))) return undefined;
  return { list, names, params: target.params, isAmd: receiver.isAmd === true };
}
