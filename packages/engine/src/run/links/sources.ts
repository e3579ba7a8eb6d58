import { basename, dirname } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import { decode } from '../../files/decode.ts';
import { readBytesIfAny, statOf } from '../../files/disk.ts';
import { Repository, type FileVersion } from '../../files/git.ts';
import { childPath } from '../../files/paths.ts';
import { readFolder } from '../../files/walk.ts';
import type { FileView, Kind } from '../../project/packages/file-view.ts';
import type { Dependencies, Project } from '../../project/project.ts';
import type { Source } from '../lint-request.ts';

export type Listing = Map<string, Kind>;

type Trace = Record<keyof Dependencies, Set<string>>;

const MAY_BE_READ = /\.(?:[cm]?[jt]sx?|json|vue|svelte|astro|html?)$/;

function entriesOf(folder: string): ReturnType<typeof readFolder> {
  try {
    return readFolder(folder);
  } catch {
    return [];
  }
}

/**
 * The project's files as a run is to see them: the disk, under `staged` as git's index would leave it, and with
 * an editor's unsaved texts. Names come from listings, which tell their true letter case on any file system.
 */
export class Sources implements FileView {
  private readonly listings = new Map<string, Listing>();
  private readonly links = new Set<string>();
  private readonly blobs = new Map<string, string>();
  private readonly contents = new Map<string, Buffer>();
  private trace: Trace | undefined;
  private repository: Repository | undefined;
  /** All that was ever asked for: the contents of files, the entries of folders, and what is at other paths. */
  readonly asked = { files: new Set<string>(), folders: new Set<string>(), paths: new Set<string>() };
  /** In the view before a change: the files that it touches. */
  readonly replaced: string[] = [];

  /** `isBeforeChange` also undoes what `staged` or `since` selects. */
  constructor(
    private readonly project: Project,
    isBeforeChange = false,
  ) {
    const { staged = false, since } = project.options;
    if (staged) this.replace(this.git.unstaged());
    if (!isBeforeChange) return;
    const originals = this.git.originals(staged, since);
    this.replace(originals);
    this.replaced = originals.map(({ path }) => path);
  }

  /** All that `read` asks for. */
  record(read: () => void): Required<Dependencies> {
    const trace = (this.trace = {
      existing: new Set<string>(),
      missing: new Set<string>(),
      folders: new Set<string>(),
    });
    try {
      read();
    } finally {
      this.trace = undefined;
    }
    return { existing: [...trace.existing], missing: [...trace.missing], folders: [...trace.folders] };
  }

  /** Says that a file is relied on, though what is known of it is not read again. */
  note(path: string): void {
    this.trace?.existing.add(path);
  }

  /** The same, for all the files of some folders, so that a new one counts too. */
  noteAll(files: readonly string[], folders: readonly string[]): void {
    if (!this.trace) return;
    for (const path of files) this.trace.existing.add(path);
    for (const path of folders) this.trace.folders.add(path);
  }

  /** For a reader that notes by itself what it comes to rely on. */
  unrecorded<Result>(read: () => Result): Result {
    const { trace } = this;
    this.trace = undefined;
    try {
      return read();
    } finally {
      this.trace = trace;
    }
  }

  list(folder: string): Listing {
    if (this.trace && (dirname(folder) === folder || this.kindOf(folder) === 'folder'))
      this.trace.folders.add(folder);
    this.asked.folders.add(folder);
    return this.listingOf(folder);
  }

  kindOf(path: string): Kind | undefined {
    const folder = dirname(path);
    // A folder that no walk has entered, such as the home folder, may change all the time.
    if (this.project.disk.listings.has(folder)) this.asked.folders.add(folder);
    else this.asked.paths.add(path);
    const kind = this.listingOf(folder).get(basename(path));
    if (kind !== 'folder') this.trace?.[kind ? 'existing' : 'missing'].add(path);
    return kind;
  }

  /** Of a folder's entry, once the folder has been listed. */
  isLink(path: string): boolean {
    return this.links.has(path);
  }

  /** Undefined where there is no such file, or it holds no text. */
  readText(path: string): string | undefined {
    if (this.kindOf(path) !== 'file') return undefined;
    const { contents = readBytesIfAny(path) } = this.sourceAt(path);
    return contents === undefined ? undefined : decode(contents)?.text;
  }

  sourceAt(path: string): Source {
    this.asked.files.add(path);
    const contents = this.project.options.readUnsaved?.(path) ?? this.fromGit(path);
    return { path, name: this.project.disk.show(path), contents };
  }

  private get git(): Repository {
    return (this.repository ??= new Repository(this.project.disk.cwd));
  }

  /** Each call of git is slow, so those that may be wanted are read together. */
  private fromGit(path: string): Buffer | undefined {
    if (!this.blobs.has(path) || this.contents.has(path)) return this.contents.get(path);
    const wanted = [...this.blobs.keys()].filter(
      (each) => !this.contents.has(each) && (each === path || MAY_BE_READ.test(each)),
    );

    this.git
      .read(wanted.map((each) => ({ path: each, blob: this.blobs.get(each)! })))
      .forEach((bytes, at) => this.contents.set(wanted[at]!, bytes));
    return this.contents.get(path);
  }

  private listingOf(folder: string): Listing {
    return remember(this.listings, folder, () => this.listOnDisk(folder));
  }

  private listOnDisk(folder: string): Listing {
    const listing: Listing = new Map();
    for (const entry of this.project.disk.listings.get(folder) ?? entriesOf(folder)) {
      const link = entry.isSymbolicLink() ? childPath(folder, entry.name) : undefined;
      const kind = link === undefined ? entry : statOf(link);
      if (link !== undefined) this.links.add(link);
      if (kind?.isFile()) listing.set(entry.name, 'file');
      else if (kind?.isDirectory()) listing.set(entry.name, 'folder');
    }
    return listing;
  }

  /** What git ignores stays as it is on disk: built and vendored files are never staged. */
  private replace(files: FileVersion[]): void {
    for (const { path, blob } of files) {
      this.listingOf(dirname(path)).delete(basename(path));
      if (blob === undefined) continue;
      this.blobs.set(path, blob);
      this.add(path, 'file');
    }
  }

  private add(path: string, kind: Kind): void {
    const folder = dirname(path);
    if (folder === path || this.kindOf(path) === kind) return;
    this.listingOf(folder).set(basename(path), kind);
    this.add(folder, 'folder');
  }
}
