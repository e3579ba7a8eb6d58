// JSHint judges parentheses by the tokens next to them, with powers that are not quite the grammar's.
import type { Range } from '../../base/ranges.ts';
import { unwrap, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { constantString } from '../literals/constant-string.ts';
import { Power, powerOf, powerOfOperator } from './binding-power.ts';

/** The operator whose power it gives to each of these. A sign counts as a sum. */
const RANKED_AS: Record<string, string | undefined> = {
  '<': '==',
  '>': '==',
  '<=': '==',
  '>=': '==',
  in: '<<',
  instanceof: '<<',
  '**': 'unary',
  '+': '+',
  '-': '-',
};

/** Undefined for a form that JSHint does not take for an operation. */
function seemingPowerOf(expression: Node): number | undefined {
  const node = unwrap(expression);
  switch (node.type) {
    case 'BinaryExpression':
    case 'UnaryExpression':
      // Joined strings are folded into one.
      if (constantString(node) !== undefined) return undefined;
      return node.operator in RANKED_AS ? powerOfOperator(RANKED_AS[node.operator]!) : powerOf(node);
    case 'ArrowFunctionExpression':
      return undefined;
    default:
      return powerOf(node) === Power.atom ? undefined : powerOf(node);
  }
}

/** Is the node its parent's first operand, with an operator or bracket after it? */
function isFirstOperand(node: Node, start: number): boolean {
  const { parent } = node;
  return parent.start === start && parent.type.endsWith('Expression');
}

/** The power of the operator whose operand starts with the group. */
function powerBefore(node: Node, group: Range, file: LintedFile): number {
  if (file.places.outer(node).start < group.start) return Power.none;
  while (isFirstOperand(node, group.start)) {
    node = node.parent;
    if (file.places.isGrouped(node)) return Power.none;
  }
  const { parent } = node;
  switch (parent.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      return parent.operator === '**' ? Power.unary - 1 : seemingPowerOf(parent)!;
    case 'UnaryExpression':
    case 'UpdateExpression':
      return Power.unary;
    case 'NewExpression':
      return parent.callee === node ? Power.call : Power.comma;
    case 'MemberExpression':
    case 'SwitchCase':
    case 'TemplateLiteral':
    case 'ClassDeclaration':
    case 'ClassExpression':
      return Power.none;
    case 'ThrowStatement':
      return Power.assignment;
    default:
      return parent.type.endsWith('Statement') ? Power.none : Power.comma;
  }
}

/** The power of the operator after the group; undefined where the expression ends. */
function powerAfter(group: Range, file: LintedFile): number | undefined {
  const next = file.tokens.next(group.end);
  if (file.text[next] === ',') return Power.comma;

  const node = file.tokens.nodeAround(group.end);
  if (node.type === 'NewExpression' || node.type === 'TaggedTemplateExpression')
    return file.text[next] === ')' ? undefined : Power.call;
  return node.type.endsWith('Expression') && file.places.pivot(node) === next
    ? seemingPowerOf(node)
    : undefined;
}

function endsExpression(group: Range, { text, tokens }: LintedFile): boolean {
  const next = tokens.next(group.end);
  return [';', '}', ':'].includes(text.charAt(next)) || tokens.breaksLine(group.end, next);
}

/** Parentheses that JSHint lets pass for a reason other than precedence. */
function isIdiom(node: Node, group: Range, file: LintedFile, isFollowed: boolean): boolean {
  const { text, tokens } = file;
  const before = tokens.textAt(Math.max(0, tokens.previous(group.start)));
  const after = tokens.textAt(tokens.next(group.end));
  let statement = node;
  while (
    statement.parent.start === group.start &&
    statement.type !== 'ExpressionStatement' &&
    statement.type !== 'Program'
  )
    statement = statement.parent;
  const startsStatement = statement.type === 'ExpressionStatement';

  const first = tokens.textAt(tokens.next(group.start + 1));
  if (first === 'function' || ('async' in node && node.async)) {
    if (startsStatement || isFollowed || text[tokens.previousEnd(group.end - 1) - 1] !== '}') return true;
  }
  switch (node.type) {
    case 'ObjectExpression':
      return startsStatement || before === '=>';
    case 'ArrowFunctionExpression':
      return isFollowed;
    case 'UnaryExpression':
      return after === '**';
    case 'LogicalExpression':
      return text.endsWith('??', tokens.previousEnd(group.start)) && node.operator !== '??';
    case 'Literal':
      return after === '.' && /^\d+$/.test(file.textOf(node));
    case 'AssignmentExpression':
      return startsStatement && node.left.type === 'ObjectPattern';
    case 'ChainExpression':
      return before === 'new' || after === '`';
    default:
      return false;
  }
}

export function seemNeeded(node: Node, group: Range, file: LintedFile): boolean {
  const before = powerBefore(node, group, file);
  const after = powerAfter(group, file);
  if (node.type === 'SequenceExpression') {
    const first = seemingPowerOf(node.expressions[0]!) ?? Power.none;
    const last = seemingPowerOf(node.expressions.at(-1)!) ?? Power.none;
    return (before > 0 && before >= first) || (after !== undefined && last < after);
  }
  if (isIdiom(node, group, file, after !== undefined || !endsExpression(group, file))) return true;
  const power = seemingPowerOf(node);
  return power !== undefined && (before >= power || (after !== undefined && power < after));
}
