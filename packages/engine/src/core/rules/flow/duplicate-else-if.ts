import { remember } from '../../base/memo.ts';
import type { Node } from '../../syntax/nodes.ts';
import { changesState, operandsOf, spellingOf } from '../analysis/same-code.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

/** The tests that have failed so far, each as the terms that it joins with `&&`, and filed under the first of them. */
type Failures = Map<string, string[][]>;

/** The same for two tests that differ only in the order of their `&&` and `||` operands. */
function termOf(node: Node, file: LintedFile): string {
  if (node.type !== 'LogicalExpression' || node.operator === '??') return spellingOf(node, file);
  const terms = operandsOf(node, node.operator).map((operand) => termOf(operand, file));
  return `(${terms.sort().join(node.operator)})`;
}

/** A test as its alternatives, each a list of terms that all have to hold. */
const alternativesOf = (test: Node, file: LintedFile): string[][] =>
  operandsOf(test, '||').map((part) => operandsOf(part, '&&').map((term) => termOf(term, file)));

const isRuledOut = (terms: string[], failures: Failures): boolean =>
  terms.some((term) => failures.get(term)?.some((failed) => failed.every((each) => terms.includes(each))));

function cannotHold(test: Node, failures: Failures, file: LintedFile): boolean {
  const parts = operandsOf(test, '&&');
  return (parts.length > 1 ? [test, ...parts] : parts).some((part) =>
    alternativesOf(part, file).every((terms) => isRuledOut(terms, failures)),
  );
}

/** The part of a term that mostly tells it from the others, as `'b'` does in `a.kind === 'b'`. */
function telltaleOf(node: Node): Node {
  if (node.type === 'BinaryExpression') return telltaleOf(node.right);
  if (node.type === 'MemberExpression') return node.property;
  return node.type === 'CallExpression' && node.arguments.length === 1 ? node.arguments[0]! : node;
}

/** A test can be covered only if it has a term with which an earlier alternative ends, which is quick to rule out. */
function mayBeCovered(tests: readonly Node[], file: LintedFile, partOf: (term: Node) => Node): boolean {
  const endings = new Set<string>();
  for (const pending = tests.toReversed(); pending.length > 0;) {
    const node = pending.pop()!;
    if (node.type === 'LogicalExpression') {
      pending.push(node.right, node.left);
      continue;
    }
    const part = spellingOf(partOf(node), file);
    if (endings.has(part)) return true;
    const { parent } = node;
    if (parent.type !== 'LogicalExpression' || parent.operator === '||' || parent.right === node)
      endings.add(part);
  }
  return false;
}

function checkTests(tests: readonly Node[], file: LintedFile<'W310'>): void {
  const failures: Failures = new Map();
  for (const test of tests) {
    if (changesState(test, file)) failures.clear();
    else if (cannotHold(test, failures, file)) file.report('W310', test);
    else for (const terms of alternativesOf(test, file)) remember(failures, terms[0]!, () => []).push(terms);
  }
}

export default defineCheck({
  name: 'no-dupe-else-if',
  group: 'bugs',
  codes: {
    W310: {
      message: 'This branch never runs, since the tests before it cover its own.',
      why: 'The test was probably copied and not changed, or the branches are in the wrong order.',
      example: 'if (size > 0) grow();\nelse if (size > 0) shrink();',
    },
  },
  visit: {
    IfStatement(first, file) {
      const { alternate, parent } = first;
      if (alternate?.type !== 'IfStatement' || (parent.type === 'IfStatement' && parent.alternate === first))
        return;
      const tests: Node[] = [];
      for (let node: Node | null = first; node?.type === 'IfStatement'; node = node.alternate)
        tests.push(node.test);
      if (mayBeCovered(tests, file, telltaleOf) && mayBeCovered(tests, file, (term) => term))
        checkTests(tests, file);
    },
  },
});
