import type { SectionedSourceMapInput, SourceMapSegment, TraceMap } from '@jridgewell/trace-mapping';
import { emptySpanAt, type Finding, type Span } from '../../core/base/finding.ts';
import { DEFAULT_INDENT } from '../../core/base/limits.ts';
import { remember } from '../../core/base/memo.ts';
import { splitLines } from '../../core/source/lines.ts';
import type { Disk } from '../../files/disk.ts';
import { lazy } from '../../platform/lazy.ts';
import { pathOfSource } from './source-path.ts';

const tracing = lazy<typeof import('@jridgewell/trace-mapping')>('@jridgewell/trace-mapping');

/** A word, a string, or else one character. */
const TOKEN = /[\p{ID_Continue}$]+|(['"`])(?:\\.|(?!\1).)*\1|.?/uy;

export interface LocatedMap {
  map: object | string;
  /** Where its `sources` start. */
  folder: string;
}

interface GeneratedFile {
  path: string;
  text: string;
  /** The option that it was linted with. */
  indent: unknown;
}

interface Source {
  path: string;
  lines: string[];
}

/** A place in an author's file. */
interface Origin {
  source: Source;
  line: number;
  column: number;
  /** The code that leads up to it was copied as it is. Otherwise this is only the start of a token. */
  isExact: boolean;
}

/** Follows the findings of one generated file back through its map. */
export class Tracer {
  private readonly map: TraceMap;
  private readonly folder: string;
  private readonly generated: string[];
  private readonly sources = new Map<number, Source | undefined>();

  constructor(
    private readonly disk: Disk,
    private readonly file: GeneratedFile,
    { map, folder }: LocatedMap,
  ) {
    this.map = new (tracing().AnyMap)(map as SectionedSourceMapInput);
    this.folder = folder;
    this.generated = splitLines(file.text);
  }

  /** The finding as its author would meet it, and the file; or as it is, where the map does not cover it. */
  move(finding: Finding): [path: string, finding: Finding] {
    const origin = this.originOf(finding.line, finding.column);
    if (!origin) return [this.file.path, finding];
    const { source, line, column } = origin;
    const evidence = source.lines[line - 1] ?? '';
    const tab = ' '.repeat(Number(this.file.indent) || DEFAULT_INDENT);
    const character =
      evidence
        .slice(0, column - 1)
        .padEnd(column - 1)
        .replaceAll('\t', tab).length + 1;
    const moved = { ...finding, line, column, character, evidence, ...this.spanOf(finding, origin) };
    // Its edits are for the generated text.
    delete moved.fix;
    delete moved.suggestion;
    return [source.path, moved];
  }

  private spanOf(
    { startLine = 0, startColumn = 0, endLine = 0, endColumn = 0 }: Finding,
    place: Origin,
  ): Span {
    if (startLine === endLine && startColumn === endColumn) return emptySpanAt(place.line, place.column);
    const [first, last] = [this.originOf(startLine, startColumn), this.originOf(endLine, endColumn - 1)];
    // A tool may have moved either end elsewhere, and the span still has to hold the place.
    const start = first?.source === place.source && !precedes(place, first) ? first : place;
    const end = endOf(last?.source === place.source && !precedes(last, start) ? last : place);
    const { line, column } = precedes(end, place) ? place : end;
    return { startLine: start.line, startColumn: start.column, endLine: line, endColumn: column };
  }

  private originOf(line: number, column: number): Origin | undefined {
    if (line < 1) return undefined;
    const offset = Math.max(0, column - 1);
    const segment = this.segmentAt(line, offset);
    if (!segment || segment.length === 1) return undefined;
    const [segmentStart, index, sourceLine, sourceOffset] = segment;
    const source = remember(this.sources, index, () => this.read(index));
    if (!source) return undefined;

    const at = (found: number, isExact: boolean): Origin => ({
      source,
      line: sourceLine + 1,
      column: found + 1,
      isExact,
    });
    const [generated = '', original = ''] = [this.generated[line - 1], source.lines[sourceLine]];
    const copied = generated.slice(segmentStart, offset + 1);
    // `ab` is no copy of `abc`, which a minifier may have shortened to it.
    const isCopy = copied !== '' && original.startsWith(copied, sourceOffset);
    const found = sourceOffset + offset - segmentStart;
    if (isCopy && tokenAt(original, found) === tokenAt(generated, offset)) return at(found, true);

    // Many maps mark only the start of a line that was copied as it is.
    const code = original.trim();
    const shift = code === '' ? -1 : generated.indexOf(code, Math.max(0, offset - code.length));
    if (shift !== -1 && shift <= offset) return at(offset - shift + original.search(/\S/), true);
    return at(sourceOffset, false);
  }

  /** The segment that covers a place, or else the next on its line. */
  private segmentAt(line: number, offset: number): Readonly<SourceMapSegment> | undefined {
    const { traceSegment, decodedMappings } = tracing();
    const covering = traceSegment(this.map, line - 1, offset);
    if (covering && covering.length > 1) return covering;
    return decodedMappings(this.map)[line - 1]?.find((each) => each[0] > offset && each.length > 1);
  }

  private read(index: number): Source | undefined {
    const { disk, map, folder } = this;
    const source = map.sources[index];
    if (!source) return undefined;
    const path = pathOfSource(disk, {
      source,
      sourceRoot: map.sourceRoot,
      folder,
      generated: this.file.path,
    });
    if (path === undefined) return undefined;
    const text = map.sourcesContent?.[index] ?? (disk.hasFile(path) ? disk.readText(path, 'the source') : '');
    return { path, lines: splitLines(text) };
  }
}

function tokenAt(text: string, offset: number): string {
  TOKEN.lastIndex = offset;
  return TOKEN.exec(text)?.[0] ?? '';
}

/** The place after the character, or the token, at `last`. */
function endOf(last: Origin): Origin {
  const { source, line, column, isExact } = last;
  return {
    ...last,
    column: column + (isExact ? 1 : tokenAt(source.lines[line - 1] ?? '', column - 1).length),
  };
}

function precedes(a: Origin, b: Origin): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}
