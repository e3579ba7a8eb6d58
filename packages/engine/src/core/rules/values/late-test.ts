import { siblingsOf, type Node } from '../../syntax/nodes.ts';
import { isWritten } from '../../syntax/patterns.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isMinified } from './analysis/minified.ts';
import { leaves, nullTestsOf, suitsFalsyValue, type NullTest } from './analysis/null-tests.ts';
import { mentionsIn, NEAR } from './analysis/places.ts';
import { roleOf } from './analysis/roles.ts';
import { isSureToRunIn, throwsIfAbsent } from './analysis/sure-throws.ts';

/** The operand or the statement that runs just before a test. */
function codeBefore(test: Node, file: LintedFile): Node | undefined {
  let node = test;
  for (; node.parent.type === 'LogicalExpression'; node = node.parent) {
    const { left } = node.parent;
    if (left !== node) return left;
  }
  const statement = node.parent;
  if (statement.type !== 'IfStatement' || !siblingsOf(statement)) return undefined;
  let previous = file.tokens.nodeBefore(statement.start);
  if (previous.start <= statement.parent.start) return undefined;
  while (previous.parent !== statement.parent) previous = previous.parent;
  return previous.type === 'VariableDeclaration' || previous.type === 'ExpressionStatement'
    ? previous
    : undefined;
}

/** Is the test there to keep an absent value from the code around it? Other tests are mostly just needless. */
function isGuard({ test, subject, isAbsentIf }: NullTest, before: Node, file: LintedFile): boolean {
  const { parent } = test;
  if (parent.type === 'LogicalExpression')
    return parent.left === before && parent.operator === (isAbsentIf ? '||' : '&&');
  if (parent.type !== 'IfStatement' || !isAbsentIf || !leaves(parent.consequent)) return false;
  // A `throw` for what a call gave is an assertion, as after `useContext`.
  const isParameter =
    subject.type === 'Identifier' && file.scopes.bindingOf(subject)?.declarations[0].kind === 'param';
  return isParameter || !/^\{?\s*throw\b/.test(file.textOf(parent.consequent));
}

function checkTest(found: NullTest, file: LintedFile<'W433' | 'W445'>): void {
  const { test, subject, isLoose } = found;
  // In `a.b || a`, the second is a value and no guard.
  if (
    test === subject &&
    (roleOf(test) !== 'test' || (test.parent.type === 'LogicalExpression' && test.parent.operator === '||'))
  )
    return;
  const before = codeBefore(test, file);
  if (!before || before.end - before.start > NEAR) return;
  const mentions = mentionsIn(before, subject, file);
  const [first] = mentions;
  if (!first || !throwsIfAbsent(first) || !isSureToRunIn(first, before) || mentions.some(isWritten)) return;
  if (isLoose && suitsFalsyValue(first)) return;
  file.report(isGuard(found, before, file) ? 'W433' : 'W445', first, { a: file.textOf(subject) });
}

export default defineCheck({
  name: 'no-late-null-test',
  group: 'bugs',
  codes: {
    W433: {
      message: "This reads from '{a}' just before the test of whether it has a value; test first.",
      why: 'If it can be `null` or `undefined`, the read throws before the test is reached. If it cannot, the test is needless.',
      example:
        'function nameOf(user) {\n  const { name } = user;\n  if (!user) return null;\n  return name;\n}',
    },
    W445: {
      group: 'suspect',
      message:
        "This reads from '{a}' just before a test of whether it has a value, so one of the two is wrong.",
      why: 'Most often the test is needless. Otherwise it comes too late, or is meant for another variable.',
      example: 'function greet(user) {\n  show(user.name);\n  if (user) wave();\n}',
    },
  },
  check(file) {
    if (isMinified(file) || isTestCode(file) || file.source.embedding?.isTemplate) return;
    for (const found of nullTestsOf(file)) checkTest(found, file);
  },
});
