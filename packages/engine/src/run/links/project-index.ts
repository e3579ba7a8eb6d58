import { dirname } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import type { Summary } from '../../core/base/summary.ts';
import { projectRootOf } from '../../project/config/locate.ts';
import { isCode } from './extensions.ts';
import { ownFilesBelow } from './project-files.ts';
import type { View } from './view.ts';

/** After this many searches of the texts, summarising them all is the lesser work. */
const MOST_SEARCHES = 200;

interface Shelf {
  byName: Map<string, string[]>;
  /** The texts of the files that have no summary yet. */
  unread: Map<string, string>;
  searched: Set<string>;
}

/**
 * Finds the files of a project whose summaries list a name. A file that the run has not linted is summarised only
 * if its text holds the name, so that one file's question seldom costs more than reading the others.
 */
export class ProjectIndex<Part extends keyof Summary> {
  private readonly roots = new Map<string, string>();
  private readonly shelves = new Map<string, Shelf>();

  constructor(
    private readonly view: View,
    private readonly part: Part,
    private readonly namesOf: (summary: NonNullable<Summary[Part]>) => Iterable<string>,
    private readonly isSource: (path: string) => boolean = isCode,
  ) {}

  /** Each file of the project around `asker` that lists the name, in no set order. Stop as soon as you know enough. */
  *filesWith(name: string, asker: string): Generator<string> {
    const shelf = this.shelfFor(asker);
    const { byName, unread, searched } = shelf;
    yield* byName.get(name) ?? [];
    if (searched.has(name)) return;
    for (const [path, text] of unread) {
      if (searched.size < MOST_SEARCHES && !text.includes(name)) continue;
      unread.delete(path);
      if (this.add(path, shelf).has(name)) yield path;
    }
    searched.add(name);
  }

  private shelfFor(asker: string): Shelf {
    const { project, sources, summaries } = this.view;
    const root = remember(this.roots, dirname(asker), () => projectRootOf(project.disk, dirname(asker)));
    return remember(this.shelves, root, () => {
      const shelf: Shelf = { byName: new Map(), unread: new Map(), searched: new Set() };
      for (const path of ownFilesBelow(root, this.view).filter(this.isSource)) {
        if (summaries.isAtHand(path, this.part)) this.add(path, shelf);
        else shelf.unread.set(path, sources.readText(path) ?? '');
      }
      return shelf;
    });
  }

  private add(path: string, { byName }: Shelf): Set<string> {
    const summary = this.view.summaries.of(path, this.part);
    const names = new Set(summary ? this.namesOf(summary) : []);
    for (const name of names) remember(byName, name, () => []).push(path);
    return names;
  }
}
