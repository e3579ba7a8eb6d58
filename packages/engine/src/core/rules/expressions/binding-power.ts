import type { Node } from '../../syntax/nodes.ts';

/** From the loosest to the tightest: kinds of expression, and between them the binary operators. */
const LADDER = [
  ...['none', 'comma', 'assignment', 'conditional', '??', '||', '&&', '|', '^', '&', '== != === !=='],
  ...['< > <= >= in instanceof', '<< >> >>>', '+ -', '* / %', '**', 'unary', 'call', 'member', 'atom'],
];

/** Two apart, which leaves room for "just above" and "just below". */
const POWERS = new Map(LADDER.flatMap((rung, index) => rung.split(' ').map((form) => [form, 2 * index])));

export const powerOfOperator = (operator: string): number => POWERS.get(operator)!;

/** How tightly each form holds its operands. */
export const Power = Object.fromEntries(POWERS) as Record<
  'none' | 'comma' | 'assignment' | 'conditional' | 'unary' | 'call' | 'member' | 'atom',
  number
>;

export function powerOf(node: Node): number {
  switch (node.type) {
    case 'SequenceExpression':
      return Power.comma;
    case 'AssignmentExpression':
    case 'ArrowFunctionExpression':
    case 'YieldExpression':
      return Power.assignment;
    case 'ConditionalExpression':
      return Power.conditional;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return powerOfOperator(node.operator);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return powerOfOperator('in');
    case 'UnaryExpression':
    case 'UpdateExpression':
    case 'AwaitExpression':
    case 'TSTypeAssertion':
      return Power.unary;
    case 'CallExpression':
    case 'NewExpression':
    case 'ImportExpression':
    case 'ChainExpression':
    case 'TaggedTemplateExpression':
      return Power.call;
    case 'MemberExpression':
    case 'TSNonNullExpression':
      return Power.member;
    default:
      return Power.atom;
  }
}
