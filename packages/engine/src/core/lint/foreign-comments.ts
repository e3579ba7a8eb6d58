import { IN_CONFIG, type Report } from '../base/codes.ts';
import { remember } from '../base/memo.ts';
import { lastAtMost, type Range } from '../base/ranges.ts';
import { isOwnCode } from '../options/code-switch.ts';
import { readEslintDirective } from '../options/eslint-directives.ts';
import { placeInFile, rangeInFile } from '../source/generated.ts';
import type { Layout } from '../source/layout.ts';
import type { Lines } from '../source/lines.ts';
import type { Analysis } from './analyze-program.ts';
import { checkNamed } from './registry.ts';

/** Stands for the checks of a comment that names none. */
const EVERY_CHECK = '*';
/** Stands for what the compiler was told to expect, which may be an error of the language. */
const COMPILER = '@ts';
/** The compiler reads only a comment's last line. */
const EXPECTS_ERROR = /(?:^|[\r\n])\s*[/*]*\s*@ts-(?:expect-error|ignore)\b.*$/;
const MARK = /eslint|oxlint|@ts-/;

interface Switch {
  from: number;
  isOff: boolean;
}

/**
 * The comments of a file that were written for ESLint and for TypeScript's compiler. They may be about checks that
 * hintkit lacks, so they are never counted as suppressions, nor reported as unused. Offsets are the file's.
 */
export class ForeignComments {
  private readonly lines: Lines;
  private readonly byLine = new Map<number, Set<string>>();
  private readonly switches = new Map<string, Switch[]>();
  private readonly offEverywhere = new Set<string>();
  /** Undefined until the first finding, so that a clean file pays nothing. */
  private hasAny: boolean | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly programs: readonly Analysis[],
  ) {
    this.lines = layout.lines;
  }

  silences(report: Report, { options, source }: Analysis): boolean {
    const { code, rule, offset, range, alsoAt } = report;
    if (offset === IN_CONFIG || !(this.hasAny ??= this.readAll())) return false;
    // To JSHint they are plain comments.
    const { bugs, named } = options.timeline.at(offset).options;
    if (!bugs && !isOwnCode(code) && !named.levelOf(rule, code)) return false;
    // A finding has JSHint's place, and the comment stands where the other tool would report.
    return [offset, range?.start, alsoAt].some(
      (at) => at !== undefined && this.silencesAt(placeInFile(source, at), rule, named.has(rule)),
    );
  }

  private silencesAt(offset: number, name: string, isNamed: boolean): boolean {
    const onLine = this.byLine.get(this.lines.lineAt(offset));
    // A team's rule holds whatever the compiler is told, as it does in ESLint.
    if (onLine?.has(COMPILER) && !isNamed) return true;
    if (checkNamed(name)?.isRequired) return false;
    if (onLine?.has(name) || onLine?.has(EVERY_CHECK) || this.offEverywhere.has(name)) return true;
    const own = this.switchBefore(name, offset);
    const general = this.switchBefore(EVERY_CHECK, offset);
    return (own.from > general.from ? own : general).isOff;
  }

  private switchBefore(name: string, offset: number): Switch {
    const switches = this.switches.get(name) ?? [];
    return switches[lastAtMost(switches, offset, ({ from }) => from)] ?? { from: -1, isOff: false };
  }

  private readAll(): boolean {
    if (!MARK.test(this.layout.text)) return false;
    const comments = this.programs.flatMap((program) => {
      const { markupComments = program.file?.tree.comments ?? [], source } = program;
      return markupComments.map((comment) => ({ ...rangeInFile(source, comment), program }));
    });
    for (const { program, ...comment } of comments.sort((a, b) => a.start - b.start))
      this.read(comment, program);
    return true;
  }

  private read({ start, end }: Range, program: Analysis): void {
    const comment = this.layout.text.slice(start, end).replace(/^<!--([^]*)-->$/, '/*$1*/');
    if (!MARK.test(comment)) return;
    if (EXPECTS_ERROR.test(comment)) return this.silenceLine(this.lineOfCodeUnder(end, program), [COMPILER]);
    const directive = readEslintDirective(comment);
    if (!directive) return;
    const { kind } = directive;
    const names =
      directive.names.length > 0
        ? directive.names.map((name) => checkNamed(name)?.name ?? name)
        : [EVERY_CHECK];
    if (kind === 'disable-line') return this.silenceLine(this.lines.lineAt(start), names);
    if (kind === 'disable-next-line') return this.silenceLine(this.lines.lineAt(end) + 1, names);
    for (const name of names) {
      if (kind === 'off') this.offEverywhere.add(name);
      else remember(this.switches, name, () => []).push({ from: start, isOff: kind === 'disable' });
    }
  }

  /** The compiler looks past blank lines and other comments. */
  private lineOfCodeUnder(offset: number, { file, source }: Analysis): number {
    const { lines } = this;
    const { start } = lines.rangeOf(lines.lineAt(offset) + 1);
    if (source.pieces) return lines.lineAt(start);
    return lines.lineAt(source.offset + file!.tokens.next(start - source.offset));
  }

  private silenceLine(line: number, names: readonly string[]): void {
    const silenced = remember(this.byLine, line, () => new Set<string>());
    for (const name of names) silenced.add(name);
  }
}
