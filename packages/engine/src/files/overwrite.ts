import { ftruncateSync, writeSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { lazy } from '../platform/lazy.ts';

const childProcess = lazy<typeof import('node:child_process')>('node:child_process');

/** What the file grows by is written first, so that a full disk is met while the old contents still stand. */
export function overwrite(descriptor: number, bytes: Buffer, oldSize: number): void {
  const write = (start: number, end: number): void => {
    for (let at = start; at < end;) at += writeSync(descriptor, bytes, at, end - at, at);
  };
  let size = oldSize;
  try {
    write(oldSize, bytes.length);
    write(0, Math.min(oldSize, bytes.length));
    size = bytes.length;
  } finally {
    ftruncateSync(descriptor, size);
  }
}

/** `overwrite` in a process of its own, which a signal to this one or to its group does not reach. */
export function overwriteDetached(descriptor: number, bytes: Buffer, oldSize: number): void {
  const program = fileURLToPath(new URL('overwrite.js', import.meta.url));
  // `spawnSync` takes `detached`, though its types leave it out.
  const apart = { detached: true, windowsHide: true };
  const { status, signal, stdout, error } = childProcess().spawnSync(
    process.execPath,
    [program, String(bytes.length), String(oldSize)],
    { ...apart, input: bytes, stdio: ['pipe', 'pipe', 'ignore', descriptor], encoding: 'utf8' },
  );
  if (status === 0) return;
  const code = stdout || `the writing process ended with ${signal ?? status}`;
  throw error ?? Object.assign(new Error(code), { code });
}
