import { rangeAt, type Range } from '../../../base/ranges.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { isTestCode } from '../../file-kind.ts';
import type { LintedFile } from '../../linted-file.ts';
import { perFile } from '../../per-file.ts';

const EXPECTS_FAILURE = /throw|reject|raise|fail/i;

/** The outermost `try` blocks and assertions of failure in a test. */
const trapsOf = perFile((file: LintedFile): Range[] => {
  if (!isTestCode(file)) return [];
  const { nodes } = file.tree;
  const assertions = nodes
    .ofType('MemberExpression')
    .filter(({ property }) => property.type === 'Identifier' && EXPECTS_FAILURE.test(property.name))
    .map((member) => (member.parent.type === 'CallExpression' ? member.parent : member));
  const all = [...assertions, ...nodes.ofType('TryStatement').map(({ block }) => block)];
  const traps: Range[] = [];
  for (const range of all.sort((a, b) => a.start - b.start || b.end - a.end))
    if (range.start >= (traps.at(-1)?.end ?? 0)) traps.push(range);
  return traps;
});

/** Tests do wrong things on purpose, to see them throw. */
export const isExpectedToThrow = ({ start }: Node, file: LintedFile): boolean =>
  rangeAt(trapsOf(file), start) !== undefined;
