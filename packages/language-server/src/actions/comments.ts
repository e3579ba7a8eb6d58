// The ways to write a directive, the neatest first. Which of them is a comment there, and not a part of a
// template literal, JSX text or markup, only linting shows.
import type { Edit } from '@hintkit/engine';
import type { Problem } from '../linter/protocol.ts';
import { endOfLine, lineBreakOf, startOfLine } from '../text-changes.ts';

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

export function lineSilencers(text: string, { code, start, place }: Problem): Edit[] {
  const [from, to] = [startOfLine(text, place), endOfLine(text, place)];
  const line = text.slice(from, to);
  const listed = /jshint\s+ignore\s*:\s*line(?:[\s,]+[\w@][\w@/-]*(?![\w@/-]|\s*:))+/.exec(line);
  const indent = /^[ \t]*/.exec(line)?.[0] ?? '';
  const inline = start >= from ? start : place;
  return [
    ...(listed ? [insert(from + listed.index + listed[0].length, `, ${code}`)] : []),
    insert(from + line.trimEnd().length, ` // jshint ignore:line ${code}`),
    insert(from, `${indent}// jshint ignore:next-line ${code}${lineBreakOf(text)}`),
    insert(from, `${indent}<!-- jshint ignore:next-line ${code} -->${lineBreakOf(text)}`),
    // After a division, `/*` would start a line comment.
    insert(inline, `${text[inline - 1] === '/' ? ' ' : ''}/* jshint ignore:line ${code} */ `),
    // For a rule that ESLint has run.
    insert(from, `${indent}// eslint-disable-next-line ${code}${lineBreakOf(text)}`),
    insert(inline, `{/* eslint-disable-line ${code} */}`),
  ];
}

/** A comment at the top of the file; in markup, at the top of the first script, of the problem's own, or of the markup. */
export function fileComments(text: string, isMarkup: boolean, { start }: Problem, comment: string): Edit[] {
  const lineBreak = lineBreakOf(text);
  const top = /^\uFEFF?(?:#!.*(?:\r\n?|\n))?/.exec(text)?.[0].length ?? 0;
  if (!isMarkup) return [insert(top, comment + lineBreak)];

  // Astro's front matter is a script too.
  const tags = [...text.matchAll(/^\s*---|<script\b(?:[^>"']|"[^"]*"|'[^']*')*>/gi)];
  const withCode = tags.filter(([tag]) => !/\ssrc\s*=/i.test(tag));
  const own = withCode.filter(({ index }) => index < start).slice(-1);
  const inScripts = [...new Set([...withCode.slice(0, 1), ...own])].map(({ 0: tag, index }) => {
    const end = index + tag.length;
    const indent = /^[ \t]*[\r\n]+([ \t]*)/.exec(text.slice(end))?.[1];
    return insert(end, indent === undefined ? `${comment} ` : lineBreak + indent + comment);
  });
  return [...inScripts, insert(top, `<!--${comment.slice(2, -2)}-->${lineBreak}`)];
}
