import { remember } from '../base/memo.ts';
import { Lines } from './lines.ts';
import type { ProgramSource } from './programs.ts';

/** As in JSHint, a tab in markup or in a script's margin counts as one column, so it becomes a space. */
function withNarrowTabs(text: string, programs: readonly ProgramSource[]): string {
  let spaced = '';
  for (const { text: code, offset, embedding } of programs) {
    if (!embedding || embedding.isTemplate) continue;
    const { margin } = embedding;
    const narrowMargin = (lineStart: string): string =>
      lineStart.startsWith(margin, 1) ? lineStart.replace(margin, ' '.repeat(margin.length)) : lineStart;
    spaced += text.slice(spaced.length, offset).replaceAll('\t', ' ');
    spaced += code.replace(/[\r\n][ \t]+/g, narrowMargin);
  }
  return spaced === '' ? text : spaced + text.slice(spaced.length).replaceAll('\t', ' ');
}

/** The lines of a file, in which all its programs place their findings. */
export class Layout {
  readonly lines: Lines;
  /** The findings of a line share one string: a minified line may be megabytes long and have thousands. */
  private readonly evidence = new Map<number, string>();

  constructor(
    readonly text: string,
    programs: readonly ProgramSource[] = [],
  ) {
    this.lines = new Lines(withNarrowTabs(text, programs));
  }

  /** A line as it is written. Line 0 stands for the config. */
  evidenceOn(line: number): string {
    return remember(this.evidence, line, () => {
      const { start, end } = this.lines.rangeOf(line);
      return line === 0 ? '' : this.text.slice(start, end);
    });
  }
}
