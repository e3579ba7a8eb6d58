import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
  type PathLike,
  type Stats,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileError, linkStatOf, realPathOf, statOf } from './disk.ts';
import { draftOf, sweepDrafts } from './drafts.ts';
import { holdSignals } from './hold-signals.ts';
import { overwrite, overwriteDetached } from './overwrite.ts';
import { printablePath, systemPath } from './raw-names.ts';
import { withRetries } from './retry.ts';

/**
 * Writes a file so that a reader, or a killed run, finds the old contents or the new and never a part.
 * It creates the folder, writes through a symbolic link, and keeps an existing file's mode and owner.
 * Only a file with several hard links is written in place, since a new file would part it from the others.
 */
export function writeFileAtomically(path: string, data: string | Uint8Array): void {
  try {
    const existing = statOf(path);
    // A pipe or a device such as /dev/stdout must stay what it is.
    if (existing && !existing.isFile()) return writeFileSync(path, data);
    if (!existing) {
      const destination = linkStatOf(path) ? resolveLinks(path) : path;
      makeFolder(dirname(destination));
      return replace(destination, data);
    }
    accessSync(systemPath(path), constants.W_OK);
    if (existing.nlink > 1) writeInPlace(path, Buffer.from(data), existing.size);
    else replace(realPathOf(path), data, existing);
  } catch (error) {
    throw fileError('write', printablePath(path), error);
  }
}

/** Where a write to a path would land once every link is followed, whether or not it exists yet. */
export function resolveLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || dirname(path) === path) throw error;
  }
  const parent = resolveLinks(dirname(path));
  // What is there and yet has no real path is a link to something missing.
  return linkStatOf(path) ? resolveLinks(resolve(parent, readlinkSync(path))) : join(parent, basename(path));
}

/** With the folders above it. Node's `recursive` tries for ever where a folder takes no entries, as /proc does. */
export function makeFolder(path: string): void {
  if (statOf(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(systemPath(path));
  } catch (error) {
    // Another run may have been quicker.
    if (!statOf(path)) throw error;
  }
}

export function renameFile(from: string, to: string): void {
  withRetries(() => renameSync(systemPath(from), systemPath(to)));
}

function replace(path: string, data: string | Uint8Array, existing?: Stats, isSecondTry = false): void {
  sweepDrafts(path);
  holdSignals();
  const draft = draftOf(path);
  try {
    writeFileSync(systemPath(draft), data, { flag: 'wx', mode: existing?.mode });
    if (existing) copyAccess(existing, systemPath(draft));
    renameFile(draft, path);
  } catch (error) {
    rmSync(systemPath(draft), { force: true });
    // A run in another container can't see this process, and may have swept the draft away.
    if (isSecondTry || (error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    replace(path, data, existing, true);
  }
}

function copyAccess({ mode, uid, gid }: Stats, path: PathLike): void {
  try {
    chownSync(path, uid, gid);
  } catch {
    // Only a privileged user may give a file away.
  }
  chmodSync(path, mode);
}

function writeInPlace(path: string, bytes: Buffer, oldSize: number): void {
  const descriptor = withRetries(() => openSync(systemPath(path), 'r+'));
  try {
    if (holdSignals()) overwrite(descriptor, bytes, oldSize);
    else overwriteDetached(descriptor, bytes, oldSize);
  } finally {
    closeSync(descriptor);
  }
}
