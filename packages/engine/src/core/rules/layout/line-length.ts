import { DEFAULT_INDENT } from '../../base/limits.ts';
import { rangeAt, type Range } from '../../base/ranges.ts';
import { Lines } from '../../source/lines.ts';
import { limit } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { optionsWhenRead } from './read-ahead.ts';

const COMMENT_MARKS = ['//', '/*', '*'];

const ENDS_IGNORING = /jshint\s+ignore\s*:\s*end/;

/** The part of a line that is code: all of it, but for the margin of a script. */
function codeIn(line: Range, { source: { embedding } }: LintedFile): Range {
  if (!embedding || line.start === 0) return line;
  return { start: Math.min(line.start + embedding.margin.length, line.end), end: line.end };
}

/** A comment line that is one word, such as a URL, cannot be broken. */
function isUnbreakable(content: string, start: number, { tree }: LintedFile): boolean {
  const trimmed = content.trim();
  const [first = '', ...others] = trimmed.split(' ');
  const isOneWord = others.length <= (COMMENT_MARKS.includes(first) ? 1 : 0);
  return isOneWord && rangeAt(tree.comments, start + content.indexOf(trimmed)) !== undefined;
}

export default defineCheck({
  name: 'max-len',
  differs: true,
  option: 'maxlen',
  json: 'too',
  options: { code: limit('The longest line.', ({ maxlen }, isNamed) => maxlen || (isNamed ? 80 : 0)) },
  codes: {
    W101: {
      message: 'This line is {detail}.',
      why: 'Long lines are hard to read side by side.',
      example: "/* jshint maxlen: 30 */\nvar greeting = 'Hello there, dear reader';",
    },
  },
  check(file) {
    const lines = new Lines(file.text);
    const optionsAt = optionsWhenRead(file);
    const tab = ' '.repeat(file.settings.config.options.indent || DEFAULT_INDENT);
    for (let number = file.text.startsWith('#!') ? 2 : 1; number <= lines.count; number++) {
      const line = lines.rangeOf(number);
      const code = codeIn(line, file);
      file.options = optionsAt(line.start);
      const { code: maxlen } = file.own;
      if (!maxlen || (code.end - code.start) * tab.length <= maxlen) continue;
      const content = file.textOf(code);
      const { length } = content.replaceAll('\t', tab);
      if (length <= maxlen || ENDS_IGNORING.test(content) || isUnbreakable(content, code.start, file))
        continue;
      const detail = `${length} characters long; the limit is ${maxlen}`;
      file.report('W101', code.end - 1, {
        detail,
        when: line.start,
        character: length + code.start - line.start,
        range: code,
      });
    }
    file.options = file.settings.timeline.last.options;
  },
});
