import { severityOf, type Finding } from '../../core/base/finding.ts';
import { Lines } from '../../core/source/lines.ts';
import type { EslintMessage, EslintResult } from '../../project/eslint/child/lint-task.ts';

/** In place of a rule's name, where ESLint could not parse a file. */
const NOT_PARSED = 'eslint';

/** Its rule's name serves as its code, so that baselines and reports tell the rules apart. */
function toFinding(given: EslintMessage, lines: Lines, tabWidth: number): Finding {
  const { rule, level, isFixable } = given;
  const line = Math.min(given.line || 1, lines.count);
  const { start, end } = lines.rangeOf(line);
  const position = lines.positionAt(Math.min(start + (given.column || 1) - 1, end), tabWidth);
  const message = rule ? given.message : `ESLint could not run its rules on this file. ${given.message}`;
  const code = rule ?? NOT_PARSED;
  return {
    code,
    rule: code,
    severity: severityOf(code, level),
    level,
    message,
    template: message,
    args: [],
    ...position,
    startLine: line,
    startColumn: position.column,
    endLine: given.endLine ?? line,
    endColumn: given.endColumn ?? position.column,
    evidence: lines.textOf(line),
    ...(isFixable && { help: 'eslint --fix can fix this.' }),
    ...(!rule && { fatal: true }),
  };
}

/** A file's own findings and ESLint's, in the order of their places, with no mistake in both. */
export function mergeFindings(
  own: Finding[],
  { messages, replaced }: EslintResult,
  text: () => string,
  tabWidth: number,
): Finding[] {
  const isParsed = messages.every(({ rule }) => rule);
  const kept = isParsed ? own.filter(({ rule = '' }) => !replaced.includes(rule)) : own;
  const added = own.some(({ fatal }) => fatal) ? messages.filter(({ rule }) => rule) : messages;
  if (added.length === 0) return kept;
  const lines = new Lines(text());
  return [...kept, ...added.map((message) => toFinding(message, lines, tabWidth))].sort(
    (a, b) => a.line - b.line || a.column - b.column,
  );
}
