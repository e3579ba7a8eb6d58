import type { Span } from '../base/finding.ts';
import { lastAtMost, type Range } from '../base/ranges.ts';

export interface Position {
  line: number;
  /** From 1, in UTF-16 units. */
  column: number;
  /** From 1, with a tab as wide as the `indent` option. */
  character: number;
}

const TAB = 9;
const CARRIAGE_RETURN = 13;

const itself = (offset: number): number => offset;

function findLineStarts(text: string): number[] {
  const starts = [0];
  if (text.includes('\r') && /\r(?!\n)/.test(text)) {
    for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  } else {
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  }
  return starts;
}

/** Turns offsets into lines and columns. As in editors, only CR and LF end a line. */
export class Lines {
  private readonly text: string;
  private readonly starts: number[];
  // A finding asks for its line several times.
  private lastLine = 1;
  // Counting tabs from the last position keeps many findings on one long line linear.
  private counted = { line: 0, offset: 0, tabs: 0 };

  constructor(text: string) {
    this.text = text;
    this.starts = findLineStarts(text);
  }

  get count(): number {
    return this.starts.length;
  }

  /** As people count them: a line break at the very end starts no line. */
  get written(): number {
    return this.count - (this.starts.at(-1) === this.text.length ? 1 : 0);
  }

  lineAt(offset: number): number {
    const { starts, lastLine } = this;
    if (lastLine < starts.length && starts[lastLine - 1]! <= offset && offset < starts[lastLine]!)
      return lastLine;
    const line = lastAtMost(starts, offset, itself) + 1;
    this.lastLine = Math.max(line, 1);
    return line;
  }

  /** A line, without its line end. */
  rangeOf(line: number): Range {
    const start = this.starts[line - 1] ?? this.text.length;
    const next = this.starts[line];
    if (next === undefined) return { start, end: this.text.length };
    const isPair = next - 2 >= start && this.text.charCodeAt(next - 2) === CARRIAGE_RETURN;
    return { start, end: next - (isPair ? 2 : 1) };
  }

  textOf(line: number): string {
    const { start, end } = this.rangeOf(line);
    return this.text.slice(start, end);
  }

  positionAt(offset: number, tabWidth: number): Position {
    const line = this.lineAt(offset);
    const lineStart = this.starts[line - 1]!;
    const from = this.counted.line === line ? this.counted : { offset: lineStart, tabs: 0 };
    const tabs = from.tabs + this.countTabs(from.offset, offset) - this.countTabs(offset, from.offset);
    this.counted = { line, offset, tabs };
    const column = offset - lineStart + 1;
    return { line, column, character: column + tabs * (tabWidth - 1) };
  }

  spanOf({ start, end }: Range): Span {
    const startLine = this.lineAt(start);
    const endLine = end < (this.starts[startLine] ?? Infinity) ? startLine : this.lineAt(end);
    return {
      startLine,
      startColumn: start - this.starts[startLine - 1]! + 1,
      endLine,
      endColumn: end - this.starts[endLine - 1]! + 1,
    };
  }

  private countTabs(start: number, end: number): number {
    let tabs = 0;
    for (let at = start; at < end; at++) if (this.text.charCodeAt(at) === TAB) tabs++;
    return tabs;
  }
}

/** The spaces and tabs that start the line of an offset, up to that offset. */
export function indentationAt(offset: number, text: string): string {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return /^[ \t]*/.exec(text.slice(start, offset))![0];
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}
