import { unlessBroken } from '../core/base/errors.ts';
import type { Finding } from '../core/base/finding.ts';
import { remember } from '../core/base/memo.ts';
import { confirms, type Answer, type Question } from '../core/base/questions.ts';
import { summaryPartsOf, type Summary } from '../core/base/summary.ts';
import { Lines } from '../core/source/lines.ts';
import { lazy } from '../platform/lazy.ts';
import type { FileConfig } from '../project/config/resolver.ts';
import type { Packages } from '../project/packages/packages.ts';
import type { Dependencies, Project } from '../project/project.ts';
import { unpackProposals } from './cache/packing.ts';
import type { ResultCache } from './cache/result-cache.ts';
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
  private readonly askers = new Map<string, Asker>();
  private summaries = new Map<string, Summary>();

  constructor(
    private readonly project: Project,
    private readonly cache: ResultCache,
  ) {}

  /** A run under a config for JSHint never loads it. */
  get linker(): Linker {
    return (this.current ??= new (links().Linker)(this.project, {
      known: this.summaries,
      summarize: this.summarize,
    }));
  }

  /** Has the next question look at the other files anew. */
  forget(): void {
    this.current = undefined;
    this.summaries = new Map();
  }

  take({ request: { source, config }, result: { summary = {}, questions } }: LintedSource): void {
    this.askers.set(source.path, { path: source.path, config, summary, questions });
    if (source.isSelected) this.summaries.set(source.path, summary);
  }

  findingsOf({ request: { source, config, settings }, result }: LintedSource, linker?: Linker): Answered {
    const { summary = {}, questions, findings: certain } = result;
    if (questions.length === 0) return { own: certain, elsewhere: NOWHERE };

    linker ??= this.linker;
    const asker = { path: source.path, config, summary, questions };
    const confirmed = new Map<Question, readonly Answer[]>();
    for (const question of questions) {
      const answers = linker.answer(question, asker);
      if (answers.length > 0) confirmed.set(question, answers);
    }
    const elsewhere = new Map(linker.configsJudgedWith(asker).map((path): [string, Finding[]] => [path, []]));
    if (confirmed.size === 0) return { own: certain, elsewhere };

    const own: Finding[] = [];
    const lines = new Lines(textOf(source));
    let taken = 0;
    for (const { finding, question, index } of unpackProposals(result, confirmed, lines)) {
      for (const answer of confirmed.get(question) ?? []) {
        if (!confirms(answer, finding.code)) continue;
        while (taken < Math.min(index, certain.length)) own.push(certain[taken++]!);
        const filled = filledIn(finding, answer);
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
    const askers = paths.flatMap((path) => this.askers.get(path) ?? this.askerOnDisk(path) ?? []);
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

  private askerOnDisk(path: string): Asker | undefined {
    const config = this.ownConfigOf(path);
    if (!config || !mayAsk(config)) return undefined;
    const { sources, packages } = this.linker;
    const { summary = {}, questions = [] } = this.lintAside(sources.sourceAt(path), config, packages) ?? {};
    return { path, config, summary, questions };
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
