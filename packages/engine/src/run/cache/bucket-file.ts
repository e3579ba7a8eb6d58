// One file of the cache: a header with a checksum, a line of JSON that lists the rows, and then their texts.
import { readFileSync } from 'node:fs';
import { writeFileAtomically } from '../../files/atomic-write.ts';
import { digest } from '../../files/hash.ts';
import { buildId, version } from '../../platform/version.ts';
import type { Packed } from './packing.ts';

/** A file with any other header is from another format or release, and counts as empty. */
const HEADER = `hintkit-cache 3 ${version} ${buildId}`;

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

/** It ends with the offsets around the row's three texts. */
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

  get proposals(): string {
    return this.text(6);
  }

  private text(at: number): string {
    const start = this.listed[at] as number;
    const end = this.listed[at + 1] as number;
    return start === end ? '' : this.texts.toString('utf8', start, end);
  }
}

export function readRows(path: string): Row[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch {
    return [];
  }
  const start = bytes.indexOf('\n') + 1;
  if (bytes.toString('latin1', 0, start) !== `${HEADER} ${digest(bytes.subarray(start))}\n`) return [];
  const end = bytes.indexOf('\n', start);
  const texts = bytes.subarray(end + 1);
  return (JSON.parse(bytes.toString('utf8', start, end)) as Listed[]).map((listed) => ({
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
    const own = [packed.facts, packed.findings, packed.proposals];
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
  const body = `${JSON.stringify(list)}\n${texts.join('')}`;
  writeFileAtomically(path, `${HEADER} ${digest(body)}\n${body}`);
}
