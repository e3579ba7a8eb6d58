import { plural } from '../../core/base/plural.ts';
import type { Source } from './source.ts';

const LINE_LENGTH = 100;

export interface Outcome {
  source: Source;
  /** The rules that are on for some file: those that hintkit has, and the rest. */
  own: string[];
  left: string[];
  otherLanguages: string[];
}

function wrap(words: string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < LINE_LENGTH)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(`  ${word}`);
  }
  return lines;
}

export function describeOutcome({ source, own, left, otherLanguages }: Outcome): string[] {
  const { tool, names, notes } = source;
  const heading = `Carried over ${names.join(', ')}: ${plural(own.length, 'rule')} ${own.length === 1 ? 'is' : 'are'} now hintkit's own.`;
  const others =
    tool === 'ESLint' &&
    otherLanguages.length > 0 &&
    `It also lints ${otherLanguages.join(', ')} files, which hintkit does not.`;
  if (left.length === 0)
    return [
      heading,
      `No rule is left to ${tool}${others ? `. ${others}` : `, so ${tool} can be removed.`}`,
      ...notes,
    ];
  const count = `${plural(left.length, 'rule')} ${left.length === 1 ? 'is' : 'are'} left to ${tool}`;
  return [
    heading,
    tool === 'ESLint'
      ? `${count}, which hintkit runs under "eslint": true:`
      : `${count}, which hintkit does not run:`,
    ...wrap(left),
    `${tool} can be removed once no rule is left to it.${others ? ` ${others}` : ''}`,
    ...notes,
  ];
}

export function describeMissingEslint(names: string[]): string {
  return (
    `ESLint is not installed, so ${names.join(', ')} was not carried over. ` +
    "Install the project's packages, delete what was written here, and run --init again."
  );
}
