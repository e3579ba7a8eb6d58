import { remember } from '../../core/base/memo.ts';
import type { Summary } from '../../core/base/summary.ts';
import { isCode } from './extensions.ts';
import { projectFilesIn, type ProjectFiles } from './project-files.ts';
import type { Sources } from './sources.ts';
import type { View } from './view.ts';

/** After this many searches of the texts, summarising them all is the lesser work. */
const MOST_SEARCHES = 200;

export interface IndexOptions {
  /** Takes in the files that the ignore file leaves out too, as a copy of a library still defines its names. */
  includesIgnored?: boolean;
  /** Gives a test of whether a text may list a name. It must never wrongly say no. Default: the text holds the name. */
  searchFor?: (name: string) => (text: string) => boolean;
}

/** What all the indexes of one state of a project share. */
interface Contents extends ProjectFiles {
  texts: Map<string, string>;
}

interface Entries {
  contents: Contents;
  files: string[];
  byName: Map<string, string[]>;
  /** The files that have no summary yet. */
  unread: Set<string>;
  searched: Set<string>;
}

const contentsByState = new WeakMap<Sources, Map<string, Contents>>();

/**
 * Finds the files of a project whose summaries list a name. Those that the run has linted come first. Any other is
 * read only if they do not suffice, and summarised only if its text holds the name.
 */
export class ProjectIndex<Part extends keyof Summary> {
  private readonly byRoot = new Map<string, Entries>();

  constructor(
    private readonly view: View,
    private readonly part: Part,
    private readonly namesOf: (summary: NonNullable<Summary[Part]>) => Iterable<string>,
    private readonly isSource: (path: string) => boolean = isCode,
    private readonly options: IndexOptions = {},
  ) {}

  /**
   * Each file of the project around `asker` that lists the name, in no set order. Stop as soon as you know enough:
   * the answer then rests on the files that it has been given, and only otherwise on the whole project.
   */
  *filesWith(name: string, asker: string): Generator<string> {
    const { sources } = this.view;
    const entries = this.entriesAround(asker);
    for (const path of this.search(name, entries)) {
      sources.note(path);
      yield path;
    }
    sources.noteAll(entries.files, entries.contents.folders);
  }

  private *search(name: string, entries: Entries): Generator<string> {
    const { contents, byName, unread, searched } = entries;
    yield* byName.get(name) ?? [];
    if (searched.has(name)) return;
    const mayList = this.options.searchFor?.(name) ?? ((text: string) => text.includes(name));
    for (const path of unread) {
      const text = remember(contents.texts, path, () => this.view.sources.readText(path) ?? '');
      if (searched.size < MOST_SEARCHES && !mayList(text)) continue;
      if (this.add(path, entries).has(name)) yield path;
    }
    searched.add(name);
  }

  private entriesAround(asker: string): Entries {
    const { packages, sources, summaries } = this.view;
    const root = packages.rootOf(asker);
    return remember(this.byRoot, root, () =>
      sources.unrecorded(() => {
        const known = remember(contentsByState, sources, () => new Map<string, Contents>());
        const contents = remember(known, root, () => ({
          ...projectFilesIn(root, this.view),
          texts: new Map(),
        }));
        const { own, ignored } = contents;
        const files = (this.options.includesIgnored ? own.concat(ignored) : own).filter(this.isSource);
        const entries: Entries = {
          contents,
          files,
          byName: new Map(),
          unread: new Set(files),
          searched: new Set(),
        };
        for (const path of files) if (summaries.isAtHand(path, this.part)) this.add(path, entries);
        return entries;
      }),
    );
  }

  private add(path: string, { byName, unread }: Entries): Set<string> {
    const summary = this.view.summaries.of(path, this.part);
    const names = new Set(summary ? this.namesOf(summary) : []);
    for (const name of names) remember(byName, name, () => []).push(path);
    unread.delete(path);
    return names;
  }
}
