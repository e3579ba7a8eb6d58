import { PACKED_PARTS } from '../text-result.ts';
import { readRows, writeRows, type Row } from './bucket-file.ts';

/** Enough to switch between a few branches, or tools with their own options, without linting again. */
const RESULTS_PER_FILE = 3;
const MAX_BUCKET_LENGTH = 4 * 1024 * 1024;

const NONE: readonly Row[] = [];

/** A share of the cache's rows. Without a path it is not stored. */
export class Bucket {
  /** By their source; the newest first. */
  private rows: Map<string, Row[]>;
  private readonly changed = new Set<string>();
  /** The sources that this run has met, which need no check that they still exist. */
  private readonly seen = new Set<string>();

  constructor(private readonly path: string | undefined) {
    this.rows = byFile(path === undefined ? [] : readRows(path));
  }

  rowsOf(file: string): readonly Row[] {
    this.seen.add(file);
    return this.rows.get(file) ?? NONE;
  }

  add(row: Row): void {
    this.rows.set(row.file, newestOf([row, ...this.rowsOf(row.file)]));
    this.changed.add(row.file);
  }

  /** Of a bucket that is not stored: frees what it knows of deleted files. */
  prune(exists: (file: string) => boolean): void {
    for (const file of this.rows.keys()) if (!exists(file)) this.rows.delete(file);
    this.changed.clear();
    this.seen.clear();
  }

  get isChanged(): boolean {
    return this.changed.size > 0;
  }

  /** Adds the new rows to what is on disk by now, and drops the oldest and those of deleted files. */
  save(exists: (file: string) => boolean): void {
    if (this.path === undefined) return;
    const stored = byFile(readRows(this.path));
    const kept: Row[] = [];
    let room = MAX_BUCKET_LENGTH;
    for (const file of new Set([...this.changed, ...stored.keys()])) {
      if (!this.seen.has(file) && !exists(file)) continue;
      const added = this.changed.has(file) ? this.rowsOf(file) : NONE;
      for (const row of newestOf([...added, ...(stored.get(file) ?? NONE)])) {
        const length = lengthOf(row);
        if (length > room) continue;
        room -= length;
        kept.push(row);
      }
    }
    this.rows = byFile(kept);
    this.changed.clear();
    this.seen.clear();
    writeRows(this.path, kept);
  }
}

const lengthOf = ({ packed }: Row): number =>
  PACKED_PARTS.reduce((sum, part) => sum + packed[part].length, 0);

function byFile(rows: Row[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const group = groups.get(row.file);
    if (group) group.push(row);
    else groups.set(row.file, [row]);
  }
  return groups;
}

function newestOf(rows: Row[]): Row[] {
  const isFirst = ({ settings, contents }: Row, index: number): boolean =>
    rows.findIndex((other) => other.settings === settings && other.contents === contents) === index;
  return rows.filter(isFirst).slice(0, RESULTS_PER_FILE);
}
