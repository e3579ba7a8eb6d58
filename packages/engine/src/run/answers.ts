import { unlessBroken } from '../core/base/errors.ts';
import type { Finding } from '../core/base/finding.ts';
import { remember } from '../core/base/memo.ts';
import { confirms } from '../core/base/questions.ts';
import { summaryPartsOf, type Summary } from '../core/base/summary.ts';
import { Lines } from '../core/source/lines.ts';
import { lazy } from '../platform/lazy.ts';
import type { FileConfig } from '../project/config/resolver.ts';
import type { Packages } from '../project/packages/packages.ts';
import type { Dependencies, Project } from '../project/project.ts';
import { unpackProposals } from './cache/pack-proposals.ts';
import type { ResultCache } from './cache/result-cache.ts';
import type { Replies, StoredAnswers } from './cache/stored-answers.ts';
import { startLint } from './cached-lint.ts';
import { filledIn, suggestName } from './filled-in.ts';
import type { Linker } from './links/linker.ts';
import type { Asker } from './links/view.ts';
import { readsPackage, requestFor, textOf, type Input, type LintedSource } from './lint-request.ts';
import type { TextResult } from './text-result.ts';
import { PendingJob } from './threads/pending-job.ts';

const links = lazy<typeof import('./links/linker.ts')>('./links.js');

/** A file's findings once its questions are answered. */
export interface Answered {
  own: Finding[];
  /** By the paths of the configs that were judged along with it. */
  elsewhere: ReadonlyMap<string, Finding[]>;
}

const NOWHERE: Answered['elsewhere'] = new Map();

/** Turns the proposals of files into findings, or drops them, by what the rest of the project says. */
export class Answers {
  private current: Linker | undefined;
  /** As they were last linted, which need not be as they are on disk. */
  private readonly linted = new Map<string, { config: FileConfig; result: TextResult }>();
  /** Those of them that are as the other files see them. */
  private selected = new Map<string, TextResult>();
  private stored: StoredAnswers | undefined;

  constructor(
    private readonly project: Project,
    private readonly cache: ResultCache,
  ) {}

  /** A run under a config for JSHint never loads it. */
  get linker(): Linker {
    const { selected } = this;
    return (this.current ??= new (links().Linker)(this.project, {
      known: { get: (path) => selected.get(path)?.summary },
      summarize: this.summarize,
    }));
  }

  /** Has the next question look at the other files anew. */
  forget(): void {
    this.current = undefined;
    this.selected = new Map();
  }

  take({ request: { source, config }, result }: LintedSource): void {
    this.linted.set(source.path, { config, result });
    if (source.isSelected) this.selected.set(source.path, result);
  }

  /** While `conclude` asks for the findings of a whole run, the last such run's replies serve where they can. */
  withStored<Result>(targets: string[], linted: readonly LintedSource[], conclude: () => Result): Result {
    if (!linted.some(hasQuestions)) return conclude();
    this.stored = this.cache.answersFor(targets, linted, this.linker);
    try {
      const result = conclude();
      this.stored?.save();
      return result;
    } finally {
      this.stored = undefined;
    }
  }

  findingsOf(linted: LintedSource, linker?: Linker): Answered {
    const { request, result } = linted;
    const { source, settings } = request;
    const { findings: certain } = result;
    if (!hasQuestions(linted)) return { own: certain, elsewhere: NOWHERE };

    const replies = this.stored?.find(result) ?? this.ask(linted, linker ?? this.linker);
    const elsewhere = new Map(replies.configs.map((path): [string, Finding[]] => [path, []]));
    if (replies.confirmed.length === 0) return { own: certain, elsewhere };

    const confirmed = new Map(
      replies.confirmed.map(([number, answers]) => [result.questions[number]!, answers]),
    );
    const own: Finding[] = [];
    const lines = new Lines(textOf(source));
    let taken = 0;
    for (const proposal of unpackProposals(result)) {
      const { question, kind, index } = proposal;
      for (const answer of confirmed.get(question) ?? []) {
        if (!confirms(answer, kind.code)) continue;
        while (taken < Math.min(index, certain.length)) own.push(certain[taken++]!);
        const filled = filledIn(proposal, answer, lines);
        if (answer.meant && settings.offerFixes) suggestName(filled, answer.meant, lines);
        (answer.place ? remember(elsewhere, answer.place.path, () => []) : own).push(filled);
      }
    }
    return { own: own.concat(certain.slice(taken)), elsewhere };
  }

  /** The findings of an unchanged file that it did not have in an earlier state of the project. */
  newFindingsOf(linted: LintedSource, earlier: Linker): Answered {
    const now = this.findingsOf(linted);
    if (now.own.length === 0 && now.elsewhere.size === 0) return now;
    const { source, config } = linted.request;
    const result = this.linker.hasSameFacts(source.path, earlier)
      ? linted.result
      : this.lintAside(source, config, earlier.packages);
    const old = this.findingsOf({ ...linted, result: result ?? linted.result }, earlier);
    return {
      own: withoutKnown(now.own, old.own),
      elsewhere: new Map(
        [...now.elsewhere].map(([path, found]) => [path, withoutKnown(found, old.elsewhere.get(path))]),
      ),
    };
  }

  /** All that the answers for these files rest on. */
  dependenciesOf(paths: string[]): Dependencies {
    const askers = paths.flatMap((path) => {
      const known = this.linted.get(path);
      return known ? askerOf(path, known.config, known.result) : (this.askerOnDisk(path) ?? []);
    });
    return askers.some(({ config, questions }) => questions.length > 0 || readsPackage(config))
      ? this.linker.trace(askers)
      : { existing: [], missing: [] };
  }

  /** Undefined where the file is ignored, or its config is broken. A run that takes in that file reports it. */
  ownConfigOf(path: string): FileConfig | undefined {
    return unlessBroken(() =>
      this.project.ignores.ruleFor(path) ? undefined : this.project.configs.configOf(path),
    );
  }

  private ask({ request: { source, config }, result }: LintedSource, linker: Linker): Replies {
    const { disk } = this.project;
    const { noticeCount } = disk;
    const asker = askerOf(source.path, config, result);
    const confirmed: Replies['confirmed'] = [];
    asker.questions.forEach((question, number) => {
      const answers = linker.answer(question, asker);
      if (answers.length > 0) confirmed.push([number, answers]);
    });
    const replies = { confirmed, configs: linker.configsJudgedWith(asker) };
    // A notice is given again only if the question is asked again.
    if (disk.noticeCount === noticeCount) this.stored?.keep(result, replies);
    return replies;
  }

  private askerOnDisk(path: string): Asker | undefined {
    const config = this.ownConfigOf(path);
    if (!config || !mayAsk(config)) return undefined;
    const { sources, packages } = this.linker;
    return askerOf(path, config, this.lintAside(sources.sourceAt(path), config, packages));
  }

  /** Where it can be, a file is linted as in its own turn, so that one result in the cache serves both. */
  private readonly summarize = (
    source: Input,
    part: keyof Summary,
    packages: Packages,
  ): Summary | undefined => {
    const own = this.ownConfigOf(source.path);
    const result =
      own && summaryPartsOf(own.options)[part] ? this.lintAside(source, own, packages) : undefined;
    return (result ?? this.lintAside(source, part === 'script' ? AS_SCRIPT : FOR_SUMMARY_ALONE, packages))
      ?.summary;
  };

  private lintAside(source: Input, config: FileConfig, packages: Packages): TextResult | undefined {
    return unlessBroken(() => {
      const request = requestFor(this.project, { ...source, isReadOnly: true }, config, () => packages);
      const work = startLint(this.cache, { ...request, isForSummary: true });
      return work instanceof PendingJob ? work.run().result : work;
    });
  }
}

export const hasQuestions = ({ result }: LintedSource): boolean => result.packed.questions !== '';

function askerOf(path: string, config: FileConfig, result: TextResult | undefined): Asker {
  return { path, config, summary: result?.summary ?? {}, questions: result?.questions ?? [] };
}

const FOR_SUMMARY_ALONE: FileConfig = {
  file: undefined,
  baseline: undefined,
  layers: [],
  options: { esversion: 'latest', imports: true, lenient: true, scripts: [], rules: { 'no-cycle': 'warn' } },
  globals: {},
  prereq: [],
  modules: [],
};

/** A file in `scripts` is a classic script, whatever its package is. */
const AS_SCRIPT: FileConfig = {
  ...FOR_SUMMARY_ALONE,
  options: { ...FOR_SUMMARY_ALONE.options, module: false },
};

/** May a file under this config have questions? */
export const mayAsk = (config: FileConfig): boolean =>
  readsPackage(config) || Object.values(summaryPartsOf(config.options)).includes(true);

/** The advice and the other file's line may change, and the finding is still the same. */
function withoutKnown(findings: Finding[], known: Finding[] = []): Finding[] {
  const keyOf = ({ code, line, column, args }: Finding): string => `${code} ${line} ${column} ${args[0]}`;
  const keys = new Set(known.map(keyOf));
  return findings.filter((finding) => !keys.has(keyOf(finding)));
}
