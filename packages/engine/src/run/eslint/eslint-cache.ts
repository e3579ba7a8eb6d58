import { join } from 'node:path';
import { statOf } from '../../files/disk.ts';
import type { EslintResult } from '../../project/eslint/child/lint-task.ts';
import { isCurrent, type Read } from '../../project/eslint/reads.ts';
import { readChecked, writeChecked } from '../cache/checked-file.ts';

const FORMAT = 'hintkit-eslint-cache 1';

type Row = [path: string, [key: string, result: EslintResult]];

/**
 * ESLint's results, each for one text under one config. They stand or fall together with all that ESLint read on
 * the way: a plugin reads a file once and then knows it, so there is no telling which results rest on it.
 */
export class EslintCache {
  readonly reads: Read[] = [];
  private readonly results = new Map<Row[0], Row[1]>();
  private readonly file: string | undefined;
  private isChanged = false;

  constructor(folder: string | undefined) {
    this.file = folder && join(folder, 'eslint');
    const body = this.file && readChecked(this.file, FORMAT)?.toString();
    if (!body) return;
    const [reads, rows] = JSON.parse(body) as [Read[], Row[]];
    if (!reads.every(isCurrent)) return;
    this.reads = reads;
    this.results = new Map(rows);
  }

  find(path: string, key: string): EslintResult | undefined {
    const [storedKey, result] = this.results.get(path) ?? [];
    return storedKey === key ? result : undefined;
  }

  keep(path: string, key: string, result: EslintResult): void {
    if (this.file === undefined) return;
    this.results.set(path, [key, result]);
    this.isChanged = true;
  }

  /** `reads` are those behind the results that were kept. */
  save(reads: Read[]): void {
    if (!this.isChanged || this.file === undefined) return;
    this.isChanged = false;
    const distinct = new Map([...this.reads, ...reads].map((read) => [read.join(' '), read]));
    const rows = [...this.results].filter(([path]) => statOf(path));
    writeChecked(this.file, FORMAT, JSON.stringify([[...distinct.values()], rows]));
  }
}
