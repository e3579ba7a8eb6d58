import { readFileSync } from 'node:fs';
import { version } from '../../version.ts';
import { writeFileAtomically } from '../atomic-write.ts';
import { digest } from '../hash.ts';

/** A bucket with any other header is from another format or release, and counts as empty. */
const HEADER = `hintkit-cache 1 ${version}`;

/** Enough to switch between a few branches, or tools with their own options, without linting again. */
const RESULTS_PER_FILE = 3;
const MAX_BUCKET_LENGTH = 4 * 1024 * 1024;

interface Row {
  /** The source's path, as JSON so that it holds no tab or line break. */
  file: string;
  packed: string;
}

/** One file of the cache: a header with a checksum, then a line of key, path and result for each entry. */
export class Bucket {
  /** Oldest first. */
  private rows: Map<string, Row>;
  private readonly added = new Map<string, Row>();
  private readonly seen = new Set<string>();

  constructor(private readonly path: string) {
    this.rows = readRows(path);
  }

  get(key: string): string | undefined {
    const row = this.added.get(key) ?? this.rows.get(key);
    if (row) this.seen.add(row.file);
    return row?.packed;
  }

  set(key: string, file: string, packed: string): void {
    const row = { file: JSON.stringify(file), packed };
    if (packed.length < MAX_BUCKET_LENGTH) this.added.set(key, row);
    this.seen.add(row.file);
  }

  get isChanged(): boolean {
    return this.added.size > 0;
  }

  /** Adds the new entries to what is on disk by now, and drops the oldest and those of deleted files. */
  save(exists: (file: string) => boolean): void {
    const perFile = new Map<string, number>();
    let length = 0;
    const newestFirst = [...new Map([...readRows(this.path), ...this.added])].reverse();
    const kept = newestFirst.filter(([, { file, packed }]) => {
      const rank = (perFile.get(file) ?? 0) + 1;
      perFile.set(file, rank);
      if (rank > RESULTS_PER_FILE || !(this.seen.has(file) || exists(JSON.parse(file) as string)))
        return false;
      length += packed.length;
      return length <= MAX_BUCKET_LENGTH;
    });
    this.rows = new Map(kept.reverse());
    this.added.clear();
    this.seen.clear();

    const body = kept.map(([key, { file, packed }]) => `${key}\t${file}\t${packed}\n`).join('');
    writeFileAtomically(this.path, `${HEADER} ${digest(body)}\n${body}`);
  }
}

function readRows(path: string): Map<string, Row> {
  const rows = new Map<string, Row>();
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch {
    return rows;
  }
  const bodyStart = bytes.indexOf('\n') + 1;
  if (bytes.toString('utf8', 0, bodyStart) !== `${HEADER} ${digest(bytes.subarray(bodyStart))}\n`)
    return rows;

  for (const line of bytes.toString('utf8', bodyStart).split('\n')) {
    const [key, file, packed] = line.split('\t');
    if (key && file && packed) rows.set(key, { file, packed });
  }
  return rows;
}
