import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { HintkitError } from '../core/base/errors.ts';
import { statOf } from './disk.ts';
import { environmentFor, fieldsOf, runGit, withoutRepository, type GitCall } from './git-process.ts';
import { portablePath } from './paths.ts';
import { systemPath } from './raw-names.ts';

/** A file as git's index holds it. */
export interface IndexedFile {
  path: string;
  /** The id of its contents. */
  blob: string;
}

/** A file in some state of the repository. It has no blob where it is not there. */
export interface FileVersion {
  path: string;
  blob?: string | undefined;
}

/** Asks git about the repository around a folder. */
export class Repository {
  private readonly root: string;
  private readonly env: NodeJS.ProcessEnv;
  /** The commits that are being merged into HEAD. */
  private readonly merged: string[];

  constructor(cwd: string) {
    this.env = environmentFor(cwd);
    const query = ['rev-parse', '--show-cdup', '--git-path', 'MERGE_HEAD'];
    const output = runGit(query, { cwd, env: this.env, failure: "Can't list the changed files" });
    const [mergeHead = '', wayUp = ''] = output.toString().split('\n').slice(0, -1).reverse();
    // A way up from `cwd` keeps the spelling of a path that leads through a symbolic link.
    this.root = resolve(cwd, wayUp);
    this.merged = commitsBeingMerged(resolve(cwd, mergeHead));
  }

  /** Files that differ from where the branch left `revision`: committed, edited or new. */
  changedSince(revision: string): string[] {
    const edited = this.diff([this.forkPoint(revision)]).map(({ path }) => path);
    return [...edited, ...this.untracked()].sort();
  }

  /**
   * Files whose contents in the index differ from HEAD, or from where the branch left `revision`. What a
   * merge takes over unchanged from the other branch is not this commit's work.
   */
  staged(revision?: string): IndexedFile[] {
    if (revision !== undefined) return this.diff(['--cached', this.forkPoint(revision)]);
    const others = this.merged.map(
      (commit) => new Set(this.diff(['--cached', commit]).map(({ path }) => path)),
    );
    return this.diff(['--cached']).filter(({ path }) => others.every((changed) => changed.has(path)));
  }

  /** The files in which the working tree departs from the index. One that the index lacks has no blob. */
  unstaged(): FileVersion[] {
    return [
      ...this.changes([]).map(({ path, before }) => ({ path, blob: before })),
      ...this.untracked().map((path) => ({ path })),
    ];
  }

  /** What each file was before the change that `staged` or `changedSince` lists, deleted ones too. */
  originals(isStaged: boolean, revision: string | undefined): FileVersion[] {
    const changes = this.changes([
      ...(isStaged ? ['--cached'] : []),
      ...(revision === undefined ? [] : [this.forkPoint(revision)]),
    ]);
    return [
      ...changes.map(({ path, before }) => ({ path, blob: before })),
      ...(isStaged ? [] : this.untracked().map((path) => ({ path }))),
    ];
  }

  /** The files in the index. */
  tracked(): string[] {
    return fieldsOf(this.run(['ls-files', '-z'])).map((name) => resolve(this.root, name));
  }

  /** The contents of files in the index, as their author sees them and not as a clean filter stores them. */
  read(files: IndexedFile[]): Buffer[] {
    if (files.length === 0) return [];
    const filtered = this.filteredAmong(files);
    const edited = new Set(filtered.size > 0 ? this.changes([]).map(({ path }) => path) : []);
    return this.readBlobs(files).map((stored, index) => {
      const { path, blob } = files[index]!;
      if (!filtered.has(path)) return stored;
      // The working file comes first, since a filter may have no way back, or need a server for it.
      if (!edited.has(path) && statOf(path)) return readFileSync(systemPath(path));
      const name = portablePath(this.root, path);
      return this.run(['cat-file', '--filters', `--path=${name}`, blob], {
        failure: `Can't undo git's filter on the staged ${name}`,
      });
    });
  }

  private filteredAmong(files: IndexedFile[]): Set<string> {
    const input = systemPath(files.map(({ path }) => `${portablePath(this.root, path)}\0`).join(''));
    const answers = fieldsOf(this.run(['check-attr', '-z', '--stdin', 'filter'], { input }));
    const hasFilter = (index: number): boolean => !/^(unspecified|unset)$/.test(answers[index * 3 + 2] ?? '');
    return new Set(files.filter((_, index) => hasFilter(index)).map(({ path }) => path));
  }

  private readBlobs(files: IndexedFile[]): Buffer[] {
    const output = this.run(['cat-file', '--batch'], {
      input: files.map(({ blob }) => `${blob}\n`).join(''),
    });
    let offset = 0;
    return files.map(({ blob }) => {
      const start = output.indexOf('\n', offset) + 1;
      const size = Number(output.toString('latin1', offset, start).split(' ')[2]);
      if (Number.isNaN(size)) throw new HintkitError(`git has lost the staged contents ${blob}.`);
      offset = start + size + 1;
      return output.subarray(start, start + size);
    });
  }

  private forkPoint(revision: string): string {
    const failure = `Can't compare with "${revision}"; in a shallow clone, fetch it and its history first`;
    const query = ['merge-base', '--end-of-options', revision, 'HEAD', ...this.merged];
    return this.run(query, { failure }).toString().trim();
  }

  private diff(args: string[]): IndexedFile[] {
    return this.changes(args).flatMap(({ path, after }) => (after ? [{ path, blob: after }] : []));
  }

  /** Each side has a blob where it is a plain file, and none where it is absent, a link or a submodule. */
  private changes(args: string[]): { path: string; before?: string; after?: string }[] {
    const format = ['--raw', '-z', '--no-abbrev', '--no-renames', '--diff-filter=ADMT'];
    const fields = fieldsOf(this.run(['diff', ...format, ...args, '--']));
    return fields.flatMap((field, index) => {
      if (index % 2 === 1) return [];
      const [oldMode = '', newMode = '', before, after] = field.split(' ');
      return {
        path: resolve(this.root, fields[index + 1]!),
        before: oldMode.startsWith(':100') ? before : undefined,
        after: newMode.startsWith('100') ? after : undefined,
      };
    });
  }

  private untracked(): string[] {
    const names = fieldsOf(this.run(['ls-files', '-z', '--others', '--exclude-standard']));
    return names.map((name) => resolve(this.root, name));
  }

  private run(args: string[], call?: Partial<GitCall>): Buffer {
    return runGit(args, { cwd: this.root, env: this.env, ...call });
  }
}

/** A merge without conflicts runs its hook before it writes MERGE_HEAD, and names the commits in variables. */
function commitsBeingMerged(mergeHead: string): string[] {
  const written = statOf(mergeHead) ? readFileSync(mergeHead, 'utf8').split('\n') : [];
  const exported = Object.keys(process.env).map((name) => /^GITHEAD_(.*)/.exec(name)?.[1] ?? '');
  return [...written, ...exported].filter((commit) => /^[\da-f]{40,}$/.test(commit));
}

/** What `git ls-files` lists with these flags, from `folder`. Undefined if git can't be asked. */
export function listedByGit(folder: string, flags: string[]): string[] | undefined {
  // A plain lint run must not start the program that a repository's settings name as its monitor.
  const query = ['-c', 'core.fsmonitor=', 'ls-files', '-z', '--exclude-standard', ...flags];
  const env = { ...withoutRepository(process.env), GIT_INDEX_FILE: undefined };
  try {
    return fieldsOf(runGit(query, { cwd: folder, env }));
  } catch {
    return undefined;
  }
}
