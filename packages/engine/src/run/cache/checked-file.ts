// A file of the cache starts with a line that names its format and the release, and ends with a checksum.
import { readFileSync } from 'node:fs';
import { writeFileAtomically } from '../../files/atomic-write.ts';
import { digest } from '../../files/hash.ts';
import { buildId, version } from '../../platform/version.ts';

const headerOf = (format: string, body: string | Buffer): string =>
  `${format} ${version} ${buildId} ${digest(body)}\n`;

/** Undefined where the file is missing or damaged, or is of another format or release. */
export function readChecked(path: string, format: string): Buffer | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch {
    return undefined;
  }
  const start = bytes.indexOf('\n') + 1;
  const body = bytes.subarray(start);
  return bytes.toString('latin1', 0, start) === headerOf(format, body) ? body : undefined;
}

/** A cache that cannot be written costs the next run time, and nothing else. */
export function writeChecked(path: string, format: string, body: string): void {
  try {
    writeFileAtomically(path, headerOf(format, body) + body);
  } catch {
    return;
  }
}
