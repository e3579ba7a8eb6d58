import { isFunction, type Node } from '../../syntax/nodes.ts';
import { EQUALITY } from '../../syntax/operators.ts';
import { Builtin, NOTHING } from '../../values/builtins.ts';
import { describe } from '../../values/describe.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { valueOf } from './analysis/evaluate.ts';
import { returnedBy } from './analysis/functions.ts';
import { quoted } from './analysis/names.ts';
import { mentionsIn, NEAR } from './analysis/places.ts';
import { SourceShape } from './analysis/source-shape.ts';
import { usesToJudge, type Known } from './analysis/uses.ts';

/** A function that gives an answer, and is there from the start, as one that is declared or is a method. */
function answeringFunctionIn({ node, value }: Known, file: LintedFile): SourceShape | undefined {
  if (!(value instanceof SourceShape) || value.kind !== 'function' || !isFunction(value.node))
    return undefined;
  const { parent } = value.node;
  const isFixed =
    value.node.type === 'FunctionDeclaration' ||
    parent.type === 'MethodDefinition' ||
    (parent.type === 'VariableDeclarator' &&
      parent.parent.type === 'VariableDeclaration' &&
      parent.parent.kind === 'const') ||
    (parent.type === 'AssignmentExpression' && file.textOf(parent.left).includes('.prototype.'));
  const isByOwnName = quoted(node, file).split('.').at(-1) === value.name;
  return isFixed && isByOwnName && returnedBy(value.node, file).length > 0 ? value : undefined;
}

/** `if (this.draw) this.draw()` only makes sure. */
function isUsedNearby(node: Node, file: LintedFile): boolean {
  return mentionsIn({ start: node.end, end: node.end + NEAR }, node, file).length > 0;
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
  check(file) {
    const { byRole, members, values } = usesToJudge(file);
    const report = (known: Known): void => {
      const shape = answeringFunctionIn(known, file);
      if (shape && !isTestCode(file))
        file.report('W439', known.node, { a: quoted(known.node, file), detail: describe(shape, values) });
    };
    for (const known of byRole.test) {
      const { node, value } = known;
      const isChoice =
        node.parent.type === 'LogicalExpression' &&
        node.parent.operator !== '&&' &&
        !isCondition(node.parent);
      if (value instanceof SourceShape && value.kind === 'function' && !isChoice && !isUsedNearby(node, file))
        report(known);
      if (
        value === NOTHING &&
        node.type === 'CallExpression' &&
        isCondition(node) &&
        valueOf(node.callee, values) instanceof SourceShape
      )
        file.report('W440', node, { a: quoted(node, file) });
    }
    for (const known of byRole.operand) {
      const { parent } = known.node;
      if (parent.type !== 'BinaryExpression' || parent.operator === '+') continue;
      const other = valueOf(parent.left === known.node ? parent.right : parent.left, values);
      if (
        !EQUALITY.has(parent.operator) ||
        (other instanceof Builtin && /^(?:String|Number|Boolean)$/.test(other.name))
      )
        report(known);
    }
    for (const use of members)
      if (
        use.name === 'length' &&
        use.value instanceof SourceShape &&
        isFunction(use.value.node) &&
        use.value.node.params.length === 0 &&
        use.value.kind === 'function' &&
        use.node.type === 'Identifier'
      )
        file.report('W439', use.node, { a: quoted(use.node, file), detail: describe(use.value, values) });
  },
});
function isCondition(node: Node): boolean {
  while (node.parent.type === 'LogicalExpression' || node.parent.type === 'UnaryExpression')
    node = node.parent;
  return 'test' in node.parent && node.parent.test === node;
}
