import { lstatSync, readFileSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { HintkitError, messageOf } from '../core/base/errors.ts';
import { escapeForTerminal } from '../core/base/escape.ts';
import { MAX_SOURCE_BYTES } from '../core/base/limits.ts';
import { decode } from './decode.ts';
import { foldersUpFrom, isWithin } from './paths.ts';
import { decodePath, printablePath, systemPath } from './raw-names.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EBUSY: 'another program holds it',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its symbolic links form a loop',
};

/** Says in plain words why the file system refused to `action` a file. */
export function fileError(action: string, name: string, error: unknown): HintkitError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new HintkitError(`Can't ${action} ${name}: ${cause}.`, { cause: error });
}

/** What is at a path, following links; undefined when nothing can be reached there. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(systemPath(path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** What is at a path, without following a link there. */
export function linkStatOf(path: string): Stats | undefined {
  try {
    return lstatSync(systemPath(path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The contents of a source file, for a reader that can do without them. */
export function readBytesIfAny(path: string): Buffer | undefined {
  const stats = statOf(path);
  try {
    return stats?.isFile() && stats.size <= MAX_SOURCE_BYTES ? readFileSync(systemPath(path)) : undefined;
  } catch {
    return undefined;
  }
}

export function readTextIfAny(path: string): string | undefined {
  const bytes = readBytesIfAny(path);
  return bytes && decode(bytes)?.text;
}

/** Where a path leads once every link is followed. */
export function realPathOf(path: string): string {
  const raw = systemPath(path);
  // Only the native function takes any bytes, but it fails on some of Windows' virtual drives.
  return typeof raw === 'string' ? realpathSync(raw) : decodePath(realpathSync.native(raw, 'buffer'));
}

/** A path in the letter case that the disk has it in, where the file system takes any. No link is followed. */
export function inDiskCase(path: string, cwd: string): string {
  if (process.platform === 'linux') return path;
  try {
    const real = realpathSync.native(path);
    if (real.toLowerCase() !== path.toLowerCase()) return path;
    // All of a run's paths start alike, however the shell spelt its working folder.
    return isWithin(cwd.toLowerCase(), real.toLowerCase()) ? cwd + real.slice(cwd.length) : real;
  } catch {
    return path;
  }
}

/** Throws for a pipe or a device, whose reading may never end. What a shell hands over, as for `<(…)`, passes. */
export function refuseEndless(path: string, stats: Stats | undefined): void {
  if (!stats || stats.isFile() || stats.isDirectory()) return;
  if (/^\/(dev\/(null|stdin|fd\/\d+)|proc\/self\/fd\/\d+)$/.test(path)) return;
  const kind = stats.isFIFO() ? 'a named pipe' : stats.isSocket() ? 'a socket' : 'a device';
  throw new Error(`it is ${kind}, not a file`);
}

/** The disk as a run sees it from its working folder. Its settings are read through it, so that it knows what they depend on. */
export class Disk {
  /** Nothing was read through it before this time. */
  readonly openedAt = Date.now();
  /** How many notices were given through it, repeats included. */
  noticeCount = 0;
  /** Each path that was asked for, and whether a file was there. */
  readonly probed = new Map<string, boolean>();
  private readonly brokenLinks = new Set<string>();
  /** The entries of each folder that the latest walks have been in, which saves asking the disk again. */
  readonly listings = new Map<string, Dirent[]>();

  constructor(
    readonly cwd: string,
    private readonly onNotice?: (notice: string) => void,
    /** An editor's text of a file, which stands in for what is saved. */
    private readonly readUnsaved?: (path: string) => string | undefined,
  ) {}

  readonly notify = (notice: string): void => {
    this.noticeCount += 1;
    this.onNotice?.(notice);
  };

  /** A path as messages show it. */
  show(path: string): string {
    return printablePath(isWithin(this.cwd, path) ? relative(this.cwd, path) || '.' : path);
  }

  private isUnlisted(path: string): boolean {
    const split = path.lastIndexOf(sep);
    const entries = this.listings.get(path.slice(0, split));
    const wanted = path.slice(split + 1).toLowerCase();
    // A file system may take a name in any case, and one that is not plain in other spellings too.
    if (!entries || !/^[\w.-]+$/.test(wanted)) return false;
    return !entries.some(({ name }) => name.length === wanted.length && name.toLowerCase() === wanted);
  }

  hasFile(path: string): boolean {
    let found = this.probed.get(path);
    if (found === undefined) {
      const own = this.isUnlisted(path) ? undefined : linkStatOf(path);
      const stats = own?.isSymbolicLink() ? statOf(path) : own;
      if (own && !stats) this.brokenLinks.add(path);
      found = stats ? !stats.isDirectory() : this.readUnsaved?.(path) !== undefined;
      this.probed.set(path, found);
    }
    return found;
  }

  /** Is there a file, or a link to one that is gone? Reading the latter fails, and says so. */
  hasFileOrLink(path: string): boolean {
    return this.hasFile(path) || this.brokenLinks.has(path);
  }

  /** The nearest file of this name, in the folder or above it. */
  findUp(folder: string, name: string): string | undefined {
    return foldersUpFrom(folder)
      .map((candidate) => join(candidate, name))
      .find((path) => this.hasFile(path));
  }

  /** `role` says what the file is for when it cannot be read, as in "the config". */
  readText(path: string, role: string): string {
    const exists = this.hasFile(path);
    const unsaved = this.readUnsaved?.(path);
    if (unsaved !== undefined) return unsaved.replace(/^\uFEFF/, '');
    let bytes: Buffer;
    try {
      if (exists) refuseEndless(path, statOf(path));
      else if (this.brokenLinks.has(path)) throw new Error('it is a link that leads nowhere');
      bytes = readFileSync(systemPath(path));
    } catch (error) {
      throw fileError('read', `${role} ${this.show(path)}`, error);
    }
    const decoded = decode(bytes);
    if (!decoded) throw new HintkitError(`Can't read ${role} ${this.show(path)}: it is not a text file.`);
    return decoded.text;
  }
}

/** Passes each notice on once. */
export function createNotifier(onNotice = printNotice): (notice: string) => void {
  const given = new Set<string>();
  return (notice) => {
    if (!given.has(notice)) onNotice(notice);
    given.add(notice);
  };
}

export function printNotice(notice: string): void {
  process.stderr.write(`hintkit: ${escapeForTerminal(notice)}\n`);
}
