// What an expression is known to be.
import type { Binding } from '../../../scope/model.ts';
import { callOf, type Node, type NodeOf } from '../../../syntax/nodes.ts';
import { COMPARISON } from '../../../syntax/operators.ts';
import { ARRAY, BOOLEAN, builtin, NUMBER, promiseOf, STRING, WINDOW } from '../../../values/builtins.ts';
import { step } from '../../../values/lookup.ts';
import { AWAITED, ITEM, NEW, RESULT, type Value } from '../../../values/shape.ts';
import type { FileValues } from './file-values.ts';
import { keyIn, operandOf } from './forms.ts';
import { joinOf } from './join-values.ts';
import { MethodReceiver } from './loose-shapes.ts';
import { shapeOf } from './members.ts';
import { exportsOf, MODULE, namespaceOf } from './modules.ts';
import { receiverAt } from './receivers.ts';
import { valueOfSpecialCall } from './special-calls.ts';
import { valueOfGlobal, valueOfName } from './variables.ts';

function valueOfLiteral(node: NodeOf<'Literal'>): Value {
  if ('regex' in node) return builtin('RegExp');
  const type = typeof node.value;
  return type === 'string' ? STRING : type === 'number' ? NUMBER : type === 'boolean' ? BOOLEAN : undefined;
}

function valueOfOperation(node: NodeOf<'BinaryExpression'>, values: FileValues): Value {
  const { operator, left, right } = node;
  if (operator !== '+') return COMPARISON.has(operator) || operator.startsWith('in') ? BOOLEAN : NUMBER;
  const second = valueOf(right, values);
  const first = second === STRING ? second : valueOf(left, values);
  return first === STRING || (first === NUMBER && second === NUMBER) ? first : undefined;
}

/** The value of a member, a call or the like, given that of its operand. */
export function advance(node: Node, operand: Value, values: FileValues): Value {
  switch (node.type) {
    case 'MemberExpression': {
      const key = keyIn(node);
      if (operand === MODULE) return key === 'exports' ? exportsOf(values) : undefined;
      if (operand === WINDOW && key !== undefined && !WINDOW.has(key)) return valueOfGlobal(key, values);
      // Options hold defaults and computed properties, so only their methods are known.
      if (operand instanceof MethodReceiver && operand.isOptions && !callOf(node)) return undefined;
      const isIndex = node.property.type === 'Literal' && typeof node.property.value === 'number';
      return key === undefined && !isIndex ? undefined : step(operand, key ?? ITEM, values);
    }
    case 'CallExpression':
      return valueOfSpecialCall(node, operand, values) ?? step(operand, RESULT, values);
    case 'NewExpression':
      return step(operand, NEW, values);
    case 'AwaitExpression':
      return step(operand, AWAITED, values);
    default:
      return operand;
  }
}

/** Most chains are short and start at an unknown name. Seeing that is cheaper than remembering each link. */
function mayBeKnown(chain: Node, values: FileValues): boolean {
  let start = operandOf(chain);
  if (!start) return false;
  start = operandOf(start) ?? start;
  return start.type !== 'Identifier' || valueOf(start, values) !== undefined;
}

function follow(node: Node, values: FileValues): Value {
  const operand = valueOf(operandOf(node)!, values);
  return operand && advance(node, operand, values);
}

function combine(node: Node, values: FileValues): Value {
  switch (node.type) {
    case 'BinaryExpression':
      return valueOfOperation(node, values);
    case 'ConditionalExpression':
      return joinOf([node.consequent, node.alternate], values);
    case 'LogicalExpression':
      return node.operator === '&&' ? undefined : joinOf([node.right, node.left], values);
    case 'AssignmentExpression':
      return node.operator === '=' ? valueOf(node.right, values) : undefined;
    default:
      return valueOf((node as NodeOf<'SequenceExpression'>).expressions.at(-1)!, values);
  }
}

/** A function's own name belongs to the scope around it, whatever it declares inside. */
function bindingOf(id: NodeOf<'Identifier'>, { file: { scopes } }: FileValues): Binding | undefined {
  const { parent } = id;
  const isOwnName = parent.type === 'FunctionDeclaration' && parent.id === id;
  return isOwnName ? scopes.around(parent).lookup(id.name) : scopes.bindingOf(id);
}

export function valueOf(node: Node, values: FileValues): Value {
  switch (node.type) {
    case 'Identifier':
      return valueOfName(node, bindingOf(node, values), values);
    case 'ThisExpression':
      return receiverAt(node, values);
    case 'Literal':
      return valueOfLiteral(node);
    case 'TemplateLiteral':
      return STRING;
    case 'ArrayExpression':
      return ARRAY;
    case 'ObjectExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ArrowFunctionExpression':
    case 'ClassExpression':
    case 'ClassDeclaration':
      return shapeOf(node, values);
    case 'UnaryExpression':
      return node.operator === 'typeof' ? STRING : node.operator === '!' ? BOOLEAN : undefined;
    case 'ImportExpression':
      return promiseOf(namespaceOf(node.source, values));
    case 'BinaryExpression':
    case 'ConditionalExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
    case 'SequenceExpression':
      return values.once(node, combine);
    default:
      return mayBeKnown(node, values) ? values.once(node, follow) : undefined;
  }
}
