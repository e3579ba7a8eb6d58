import { isFunction, type Node } from '../../syntax/nodes.ts';
import { EQUALITY } from '../../syntax/operators.ts';
import { Builtin, NOTHING } from '../../values/builtins.ts';
import { describe } from '../../values/describe.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { valueOf } from './analysis/evaluate.ts';
import { quoted } from './analysis/names.ts';
import { mentionsIn, NEAR } from './analysis/places.ts';
import { returnedBy } from './analysis/returns.ts';
import { SourceShape } from './analysis/source-shape.ts';
import { usesToJudge, type Known, type MemberUse } from './analysis/uses.ts';

type File = LintedFile<'W439' | 'W440'>;

const isOwnFunction = (value: Known['value']): value is SourceShape =>
  value instanceof SourceShape && value.kind === 'function';

/** Is it there from the start and for good, as one that is declared or is a method? */
function isFixed({ type, parent }: Node, file: File): boolean {
  if (type === 'FunctionDeclaration' || parent.type === 'MethodDefinition') return true;
  if (parent.type === 'AssignmentExpression') return file.textOf(parent.left).includes('.prototype.');
  return parent.parent.type === 'VariableDeclaration' && parent.parent.kind === 'const';
}

function isCondition(node: Node): boolean {
  while (node.parent.type === 'LogicalExpression' || node.parent.type === 'UnaryExpression')
    node = node.parent;
  return 'test' in node.parent && node.parent.test === node;
}

function report(node: Node, shape: SourceShape, file: File): void {
  file.report('W439', node, { a: quoted(node, file), detail: describe(shape, usesToJudge(file).values) });
}

/** Only of a function that gives an answer, and is named as it is declared. */
function reportIfAnswering(node: Node, shape: SourceShape, file: File): void {
  const made = shape.node;
  if (!isFunction(made) || !isFixed(made, file) || returnedBy(made, file).length === 0) return;
  if (quoted(node, file).split('.').at(-1) === shape.name && !isTestCode(file)) report(node, shape, file);
}

function checkTest({ node, value }: Known, file: File): void {
  const { parent } = node;
  if (isOwnFunction(value)) {
    const isChoice = parent.type === 'LogicalExpression' && parent.operator !== '&&' && !isCondition(parent);
    // `if (this.draw) this.draw()` only makes sure.
    const isUsedNext = mentionsIn({ start: node.end, end: node.end + NEAR }, node, file).length > 0;
    if (!isChoice && !isUsedNext) reportIfAnswering(node, value, file);
  } else if (value === NOTHING && node.type === 'CallExpression' && isCondition(node)) {
    const callee = valueOf(node.callee, usesToJudge(file).values);
    if (callee instanceof SourceShape) file.report('W440', node, { a: quoted(node, file) });
  }
}

function checkOperand({ node, value }: Known, file: File): void {
  const { parent } = node;
  if (!isOwnFunction(value) || parent.type !== 'BinaryExpression' || parent.operator === '+') return;
  const other = valueOf(parent.left === node ? parent.right : parent.left, usesToJudge(file).values);
  const isPrimitive = other instanceof Builtin && /^(?:Boolean|Number|String)$/.test(other.name);
  if (isPrimitive || !EQUALITY.has(parent.operator)) reportIfAnswering(node, value, file);
}

/** The `length` of a function without parameters is always 0. */
function checkLength({ node, value, name }: MemberUse, file: File): void {
  if (name !== 'length' || node.type !== 'Identifier' || !isOwnFunction(value)) return;
  if (isFunction(value.node) && value.node.params.length === 0 && !isTestCode(file))
    report(node, value, file);
}

export default defineCheck({
  name: 'no-uncalled-function',
  group: 'bugs',
  codes: {
    W439: {
      message: "'{a}' is {detail}, and is used as its result; call it.",
      why: 'A function is always truthy, and is never equal to a string or a number.',
      example: 'function isOpen() {\n  return Math.random() > 0.5;\n}\nif (isOpen) enter();',
    },
    W440: {
      message: "'{a}' returns nothing, so this always goes one way.",
      why: 'The function lacks a `return`, or has one only inside a callback.',
      example:
        'function has(list, name) {\n  list.some((each) => each === name);\n}\nif (has(users, 1)) greet();',
    },
  },
  check(file: File) {
    const { byRole, members } = usesToJudge(file);
    for (const known of byRole.test) checkTest(known, file);
    for (const known of byRole.operand) checkOperand(known, file);
    for (const use of members) checkLength(use, file);
  },
});
