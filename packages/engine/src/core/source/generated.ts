import { lastStartingBy, type Range } from '../base/ranges.ts';

/** A part of a generated text that stands for a part of the file. */
export interface Piece extends Range {
  origin: Range;
}

/** A text that is a part of a file, or is put together from several parts and the glue between them. */
export interface Placed {
  text: string;
  /** Where it starts in the file, if it has no pieces. */
  offset: number;
  /** They ascend in the text, and may lie in the file in any order. */
  pieces?: readonly Piece[];
}

/** A part of the file, with the text that is to stand for it if that is not its own. */
export type Copied = Range & { text?: string };

/** Writes code that does what some markup does, and remembers where each part of it came from. */
export class Generated implements Placed {
  text = '';
  readonly offset = 0;
  readonly pieces: Piece[] = [];

  constructor(readonly file: string) {}

  /** Adds strings as glue, and ranges as pieces. */
  write(...parts: (string | Copied)[]): void {
    for (const part of parts) {
      if (typeof part === 'string') this.text += part;
      else this.copy(part);
    }
  }

  private copy({ start, end, text = this.file.slice(start, end) }: Copied): void {
    const at = this.text.length;
    this.pieces.push({ start: at, end: at + text.length, origin: { start, end } });
    this.text += text;
  }
}

const pieceBy = (pieces: readonly Piece[], offset: number): Piece | undefined =>
  pieces[Math.max(0, lastStartingBy(pieces, offset))];

/** Where an offset in the text lies in the file. Glue lies at the end of the piece before it. */
export function placeInFile({ offset: origin, pieces }: Placed, offset: number): number {
  const piece = pieces && pieceBy(pieces, offset);
  if (!piece) return pieces ? 0 : origin + offset;
  if (offset >= piece.end) return piece.origin.end;
  return Math.min(piece.origin.start + Math.max(offset - piece.start, 0), piece.origin.end);
}

export function rangeInFile(source: Placed, range: Range): Range {
  const start = placeInFile(source, range.start);
  return { start, end: Math.max(start, placeInFile(source, range.end)) };
}

/** Does the file itself have the character at an offset, as against its being glue? */
export function isInFile({ pieces }: Placed, offset: number): boolean {
  const piece = pieces && pieceBy(pieces, offset);
  return piece ? piece.start <= offset && offset < piece.end : !pieces;
}

/** Can a range of the text be edited in the file, one character for another? */
export function isEditable({ pieces }: Placed, { start, end }: Range): boolean {
  const piece = pieces && pieceBy(pieces, start);
  if (!piece) return !pieces;
  const isVerbatim = piece.end - piece.start === piece.origin.end - piece.origin.start;
  return isVerbatim && piece.start <= start && end <= piece.end;
}

/** Where each part that the text has of the file ends there. */
export function endsInFile({ text, offset, pieces }: Placed): number[] {
  return pieces?.map(({ origin }) => origin.end) ?? [offset + text.length];
}
