import { remember } from '../../core/base/memo.ts';
import type { Summary } from '../../core/base/summary.ts';
import type { Input } from '../lint-request.ts';
import { isPage } from './extensions.ts';
import type { Sources } from './sources.ts';

/** Where summaries come from. */
export interface SummarySource {
  /** Of the files that the run has linted as the others see them. */
  known: Pick<ReadonlyMap<string, Summary>, 'get'>;
  /** Lints a file that the run does not. */
  summarize: (source: Input, part: keyof Summary) => Summary | undefined;
}

/** The summaries of the project's files. A file is looked at only once a question needs it. */
export class Summaries {
  private readonly fetched = {
    script: new Map<string, Summary | undefined>(),
    module: new Map<string, Summary | undefined>(),
  };

  constructor(
    private readonly sources: Sources,
    readonly from: SummarySource,
  ) {}

  of<Part extends keyof Summary>(path: string, part: Part): Summary[Part] {
    this.sources.note(path);
    return (
      this.known(path, part) ??
      remember(this.fetched[part], path, () =>
        this.from.summarize(
          { ...this.sources.sourceAt(path), extract: isPage(path) ? 'always' : undefined },
          part,
        ),
      )?.[part]
    );
  }

  /** Like `of`, but lints no file whose text lacks the words. */
  ifMentions<Part extends keyof Summary>(path: string, part: Part, words: RegExp): Summary[Part] {
    const isAtHand = this.known(path, part) !== undefined || this.fetched[part].has(path);
    return isAtHand || words.test(this.sources.readText(path) ?? '') ? this.of(path, part) : undefined;
  }

  /** A page may have been linted without extracting its scripts. */
  private known<Part extends keyof Summary>(path: string, part: Part): Summary[Part] {
    return part === 'script' && isPage(path) ? undefined : this.from.known.get(path)?.[part];
  }
}
