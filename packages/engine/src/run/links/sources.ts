import { basename, dirname } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import { decode } from '../../files/decode.ts';
import { readBytesIfAny, statOf } from '../../files/disk.ts';
import { Repository, type IndexedFile } from '../../files/git.ts';
import { childPath } from '../../files/paths.ts';
import { readFolder } from '../../files/walk.ts';
import type { Project } from '../../project/project.ts';
import type { Source } from '../lint-request.ts';

export type Kind = 'file' | 'folder';
export type Listing = Map<string, Kind>;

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
export class Sources {
  private readonly listings = new Map<string, Listing>();
  private readonly links = new Set<string>();
  private readonly staged = new Map<string, Buffer>();

  constructor(private readonly project: Project) {
    if (project.options.staged) this.takeIndex(new Repository(project.disk.cwd));
  }

  list(folder: string): Listing {
    return remember(this.listings, folder, () => this.listOnDisk(folder));
  }

  kindOf(path: string): Kind | undefined {
    return this.list(dirname(path)).get(basename(path));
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
    const contents = this.project.options.readUnsaved?.(path) ?? this.staged.get(path);
    return { path, name: this.project.disk.show(path), contents };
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
  private takeIndex(repository: Repository): void {
    const departures = repository.unstaged();
    for (const { path } of departures) this.list(dirname(path)).delete(basename(path));
    const indexed = departures.filter((file): file is IndexedFile => file.blob !== undefined);
    repository.read(indexed).forEach((contents, index) => {
      const { path } = indexed[index]!;
      this.staged.set(path, contents);
      this.add(path, 'file');
    });
  }

  private add(path: string, kind: Kind): void {
    const folder = dirname(path);
    if (folder === path || this.kindOf(path) === kind) return;
    this.list(folder).set(basename(path), kind);
    this.add(folder, 'folder');
  }
}
