import { closest, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { supersede } from '../analysis/overlaps.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function unusedLabelsOf({ tree: { nodes } }: LintedFile): Set<NodeOf<'LabeledStatement'>> {
  const unused = new Set(nodes.ofType('LabeledStatement'));
  if (unused.size === 0) return unused;
  for (const jump of [...nodes.ofType('BreakStatement'), ...nodes.ofType('ContinueStatement')]) {
    const name = jump.label?.name;
    const isNamesake = (node: Node): node is NodeOf<'LabeledStatement'> =>
      node.type === 'LabeledStatement' && node.label.name === name;
    if (name) unused.delete(closest(jump, isNamesake)!);
  }
  return unused;
}

export default defineCheck({
  name: 'no-unused-labels',
  group: 'suspect',
  codes: {
    W411: {
      message: "Nothing jumps to the label '{a}'.",
      why: 'It is a leftover, or a `break` has lost its label.',
      example: 'rows: for (const row of table) show(row);',
      isUnnecessary: true,
    },
  },
  check(file) {
    for (const { label, body } of unusedLabelsOf(file)) {
      file.report('W411', label, { a: label.name });
      supersede(file, { start: label.start, end: body.start }, 'W028');
    }
  },
});
