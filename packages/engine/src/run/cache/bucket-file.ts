// One file of results: a line of JSON that lists the rows, and then their texts.
import { PACKED_PARTS, type Packed } from '../text-result.ts';
import { readChecked, writeChecked } from './checked-file.ts';

const FORMAT = 'hintkit-cache 3';

export interface Row {
  /** The source's path in the project. */
  file: string;
  /** Stands for all that decides the result, but the source. */
  settings: string;
  /** The digest of the source. */
  contents: string;
  /** The file's stamp when it had these contents, or nothing. */
  stamp: string;
  packed: Packed;
}

/** It ends with the offsets around the row's texts. */
type Listed = [file: string, settings: string, contents: string, stamp: string, ...offsets: number[]];

/** Decodes only the texts that are asked for. */
class StoredPacked implements Packed {
  constructor(
    private readonly texts: Buffer,
    private readonly listed: Listed,
  ) {}

  get facts(): string {
    return this.text(4);
  }

  get findings(): string {
    return this.text(5);
  }

  get summary(): string {
    return this.text(6);
  }

  get questions(): string {
    return this.text(7);
  }

  get proposals(): string {
    return this.text(8);
  }

  private text(at: number): string {
    const start = this.listed[at] as number;
    const end = this.listed[at + 1] as number;
    return start === end ? '' : this.texts.toString('utf8', start, end);
  }
}

export function readRows(path: string): Row[] {
  const bytes = readChecked(path, FORMAT);
  if (!bytes) return [];
  const end = bytes.indexOf('\n');
  const texts = bytes.subarray(end + 1);
  return (JSON.parse(bytes.toString('utf8', 0, end)) as Listed[]).map((listed) => ({
    file: listed[0],
    settings: listed[1],
    contents: listed[2],
    stamp: listed[3],
    packed: new StoredPacked(texts, listed),
  }));
}

export function writeRows(path: string, rows: Row[]): void {
  const texts: string[] = [];
  let offset = 0;
  const list = rows.map(({ file, settings, contents, stamp, packed }): Listed => {
    const own = PACKED_PARTS.map((part) => packed[part]);
    texts.push(...own);
    return [
      file,
      settings,
      contents,
      stamp,
      offset,
      ...own.map((text) => (offset += Buffer.byteLength(text))),
    ];
  });
  writeChecked(path, FORMAT, `${JSON.stringify(list)}\n${texts.join('')}`);
}
