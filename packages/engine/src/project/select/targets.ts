import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { HintkitError } from '../../core/base/errors.ts';
import { compileGlob, compilePrefix, hasWildcards, splitBase } from '../../files/glob.ts';
import { foldersUpFrom, isWithin, portablePath, toPosix } from '../../files/paths.ts';
import { fileError, inDiskCase, refuseEndless, statOf } from '../../files/disk.ts';
import { printablePath } from '../../files/raw-names.ts';
import { ungarble, walk, type Entry, type WalkFilter } from '../../files/walk.ts';
import type { Skips } from './git-filter.ts';

export interface Scope {
  cwd: string;
  /** Does a walk lint this file, going by its extension? */
  isLintable(path: string): boolean;
  /** Hears of each file that the walk of a folder does not lint. */
  onOtherFile?(path: string, root: string): void;
  isIgnored(path: string, isFolder: boolean): boolean;
  /** What a walk from this folder leaves out because git ignores it. */
  skipsBelow?(root: string): Skips | undefined;
  notify?(notice: string): void;
  onListed?: WalkFilter['onListed'];
}

/** A file, folder or glob that a run was given. */
export interface Target {
  /** The folder below which all its files lie. */
  root: string;
  /** The file that it names, if it names just one. */
  file?: string;
  /** The folder that it stands for in full, if it does. */
  folder?: string;
  /** Its files on disk, ignored ones among them. Throws if the target names nothing. */
  expand(): Entry[];
  /** Would it hold this file, whether or not that is on disk? */
  includes(path: string): boolean;
  /** Would its walk enter this folder, which is `root` or below it? */
  enters(folder: string): boolean;
}

export function toTargets(names: string[], scope: Scope): Target[] {
  return names.flatMap((name) => ungarble(name, scope.cwd)).map((name) => parseTarget(name, scope));
}

function parseTarget(given: string, scope: Scope): Target {
  const name = printablePath(given);
  if (name === '') throw new HintkitError("Can't open a file with an empty name.");
  const path = inDiskCase(resolve(scope.cwd, given), scope.cwd);
  const stats = statOf(path);
  if (stats?.isDirectory()) return folderTarget({ path, name }, scope);
  if (!stats && hasWildcards(name)) return globTarget(name, scope);
  return {
    root: dirname(path),
    file: path,
    includes: (other) => other === path,
    enters: (folder) => folder === dirname(path),
    expand() {
      if (stats?.isFile()) return [{ path, name }];
      // Such as a build's output before the first build.
      if (scope.isIgnored(path, false) || (!stats && scope.isIgnored(path, true))) return [];
      try {
        refuseEndless(path, stats ?? statSync(path));
      } catch (error) {
        throw fileError('open', name, error);
      }
      return [{ path, name }];
    },
  };
}

/** The files that some paths, folders and globs name. Of a folder, those that end in `ending`. */
export function listFiles(names: string[], ending: string, cwd: string): string[] {
  const scope: Scope = { cwd, isLintable: (path) => path.endsWith(ending), isIgnored: () => false };
  return toTargets(names, scope)
    .flatMap((target) => target.expand())
    .map(({ name }) => name);
}

function isWalked(baseName: string): boolean {
  return !baseName.startsWith('.') && baseName !== 'node_modules';
}

function folderTarget(root: Entry, scope: Scope): Target {
  const wanted: WalkFilter = {
    admits: isWalked,
    enters: () => true,
    takes(file) {
      if (scope.isLintable(file)) return true;
      scope.onOtherFile?.(file, root.path);
      return false;
    },
  };
  return { ...walkTarget(root, wanted, scope), folder: root.path };
}

/** A folder that a glob matches is walked, as it would be had the shell expanded the glob. */
function globTarget(pattern: string, scope: Scope): Target {
  const { base, glob } = splitBase(toPosix(pattern).replace(/\/$/, ''), scope.cwd);
  const root = { path: inDiskCase(resolve(scope.cwd, base), scope.cwd), name: base };
  const isMatch = compileGlob(glob);
  const mayLeadOn = compilePrefix(glob);
  const matches = (path: string): boolean =>
    path !== root.path && isMatch(portablePath(root.path, path), root.path);
  const isInMatchedFolder = (path: string): boolean =>
    foldersUpFrom(dirname(path)).some(
      (folder) =>
        isWithin(root.path, folder) &&
        matches(folder) &&
        portablePath(folder, path).split('/').every(isWalked),
    );
  const namesExtension = !/(^|\/)[^./]*\*$/.test(glob);

  const wanted: WalkFilter = {
    admits: (baseName) =>
      isWalked(baseName) || (baseName.startsWith('.') ? /(^|[/{,])\./.test(glob) : glob.includes(baseName)),
    enters: (folder) => folder === root.path || mayLeadOn(portablePath(root.path, folder), root.path),
    takes: (file) =>
      matches(file)
        ? namesExtension || scope.isLintable(file)
        : isInMatchedFolder(file) && scope.isLintable(file),
  };
  const target = walkTarget(root, wanted, scope);
  return {
    ...target,
    expand() {
      const exists = statOf(root.path)?.isDirectory();
      const files = exists ? target.expand() : [];
      // A glob that is ignored, or whose files all are, is no mistake.
      if (files.length > 0 || scope.isIgnored(root.path, true)) return files;
      if (scope.isIgnored(resolve(root.path, glob), false)) return files;
      if (exists && walk(root, wanted).length > 0) return files;
      throw new HintkitError(`No files match ${pattern}.`);
    },
  };
}

/** `wanted` is what the target asks for, before anything is ignored. */
function walkTarget(root: Entry, wanted: WalkFilter, scope: Scope): Target {
  let isAnySkipped = false;
  const skips = (path: string, isFolder: boolean): boolean => {
    const isSkipped = path !== root.path && Boolean(scope.skipsBelow?.(root.path)?.(path, isFolder));
    isAnySkipped ||= isSkipped;
    return isSkipped;
  };
  const filter: WalkFilter = {
    admits: wanted.admits,
    enters: (folder) => wanted.enters(folder) && !scope.isIgnored(folder, true) && !skips(folder, true),
    takes: (file) => wanted.takes(file) && !skips(file, false),
    onListed: scope.onListed,
  };
  const isOnTheWay = (path: string): boolean =>
    isWithin(root.path, path) &&
    portablePath(root.path, path)
      .split('/')
      .every((name) => wanted.admits(name));

  return {
    root: root.path,
    includes: (path) => isOnTheWay(path) && filter.takes(path),
    enters: (folder) => folder === root.path || (isOnTheWay(folder) && filter.enters(folder)),
    expand() {
      const files = walk(root, filter);
      if (files.length === 0 && isAnySkipped)
        scope.notify?.(
          `No file in ${root.name} was linted. Walks skip what git ignores, unless --no-gitignore is given.`,
        );
      return files;
    },
  };
}
