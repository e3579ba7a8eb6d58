import { siblingsOf, type Node } from '../../syntax/nodes.ts';
import { isWritten } from '../../syntax/patterns.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isMinified } from './analysis/minified.ts';
import { forEachTest, nullTestIn, suitsFalsyValue, type NullTest } from './analysis/null-tests.ts';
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

function checkTest(test: Node, { subject, isLoose }: NullTest, file: LintedFile<'W433'>): void {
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
  file.report('W433', first, { a: file.textOf(subject) });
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
  },
  check(file) {
    if (isMinified(file) || isTestCode(file)) return;
    forEachTest(file.tree.nodes, (test) => {
      const found = nullTestIn(test);
      if (found) checkTest(test, found, file);
    });
  },
});
