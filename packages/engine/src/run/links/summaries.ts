import { remember } from '../../core/base/memo.ts';
import type { Summary } from '../../core/base/summary.ts';
import type { Packages } from '../../project/packages/packages.ts';
import type { Input } from '../lint-request.ts';
import { isPage } from './extensions.ts';
import type { Sources } from './sources.ts';

/** Where summaries come from. */
export interface SummarySource {
  /** Of the files that the run has linted as the others see them. */
  known: Pick<ReadonlyMap<string, Summary>, 'get'>;
  /** Lints a file that the run does not. */
  summarize: (source: Input, part: keyof Summary, packages: Packages) => Summary | undefined;
}

/** The summaries of the project's files. A file is looked at only once a question needs it. */
export class Summaries {
  private readonly fetched = new Map<keyof Summary, Map<string, Summary | undefined>>();

  constructor(
    private readonly sources: Sources,
    private readonly packages: Packages,
    readonly from: SummarySource,
  ) {}

  of<Part extends keyof Summary>(path: string, part: Part): Summary[Part] {
    this.sources.note(path);
    return (
      this.known(path, part) ??
      remember(
        remember(this.fetched, part, () => new Map<string, Summary | undefined>()),
        path,
        () =>
          this.from.summarize(
            { ...this.sources.sourceAt(path), extract: isPage(path) ? 'always' : undefined },
            part,
            this.packages,
          ),
      )?.[part]
    );
  }

  /** Would `of` answer without reading the file? */
  isAtHand(path: string, part: keyof Summary): boolean {
    return this.known(path, part) !== undefined || (this.fetched.get(part)?.has(path) ?? false);
  }

  /** A page may have been linted without extracting its scripts. */
  private known<Part extends keyof Summary>(path: string, part: Part): Summary[Part] {
    const summary = this.from.known.get(path);
    return part === 'script' && isPage(path) && !summary?.script?.page ? undefined : summary?.[part];
  }
}
