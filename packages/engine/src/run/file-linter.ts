import { unreadableFile } from '../core/lint/file-finding.ts';
import { writeFixed } from '../files/source-file.ts';
import { lazy } from '../platform/lazy.ts';
import type { Project } from '../project/project.ts';
import { adviseOnFile } from './advice.ts';
import { Answers, hasQuestions } from './answers.ts';
import { Baselines } from './baseline/baselines.ts';
import type { ResultCache } from './cache/result-cache.ts';
import { startLint } from './cached-lint.ts';
import { describerOf } from './describer.ts';
import { detachedResult } from './detached-result.ts';
import type { EslintLinter } from './eslint/eslint-linter.ts';
import { requestFor, textOf, type Input, type LintedSource, type LintRequest } from './lint-request.ts';
import { PassedOver } from './passed-over.ts';
import { addFindingsIn, applySourceMap } from './source-maps.ts';
import type { TextResult } from './text-result.ts';
import { reportedText } from './threads/job.ts';
import { PendingJob } from './threads/pending-job.ts';
import type { FileResult } from './types.ts';

const eslintLinter = lazy<typeof import('./eslint/eslint-linter.ts')>('./eslint-linter.js');

/** A file that is read and configured. A job may be run on any thread before `lint` is given it. */
export interface OpenFile {
  request: LintRequest;
  work: TextResult | PendingJob;
}

/** Takes files from their bytes to their results, under one reading of the project: `open`, `lint`, `conclude`. */
export class FileLinter {
  readonly baselines: Baselines;
  readonly answers: Answers;
  readonly passedOver: PassedOver;
  /** Undefined until a file's config asks for it. */
  eslint: EslintLinter | undefined;

  constructor(
    readonly project: Project,
    readonly cache: ResultCache,
  ) {
    this.baselines = new Baselines(project);
    this.answers = new Answers(project, cache);
    this.passedOver = new PassedOver(project, this.answers);
  }

  open(input: Input): OpenFile {
    const config = this.project.configs.configOf(input.path);
    const isForeign = this.project.options.fix && this.passedOver.isForeign(input, config);
    const source = isForeign ? { ...input, isReadOnly: true } : input;
    const request = requestFor(this.project, source, config, () => this.answers.linker.packages);
    request.skipsBundle = this.passedOver.takesIfMinified(input, config);
    return { request, work: startLint(this.cache, request) };
  }

  lint({ request, work }: OpenFile): LintedSource {
    const linted: LintedSource =
      work instanceof PendingJob ? finishJob(request, work) : { request, result: work };
    this.answers.take(linted);
    if (needsEslint(linted)) {
      this.eslint ??= new (eslintLinter().EslintLinter)(this.project.disk.cwd, this.cache.folder);
      linted.withEslint = this.eslint.start(linted.request);
    }
    return linted;
  }

  /** Answers the file's questions, sifts its findings by the baseline, and moves them to the author's files. */
  conclude(linted: LintedSource, { own, elsewhere } = this.answers.findingsOf(linted)): FileResult {
    const { disk, options } = this.project;
    const { request, result, fix } = linted;
    const { source, config, settings } = request;
    const baseline = this.baselines.of(config);
    const all = linted.withEslint?.(own) ?? own;
    const findings = baseline?.sift(source.path, all) ?? all;
    let baselined = all.length - findings.length;
    const inConfigs = [...elsewhere].map(([path, found]) => {
      const added = baseline?.siftInConfig(path, found) ?? found;
      baselined += found.length - added.length;
      return { path, added };
    });
    const concluded = detachedResult({ ...source, ...result, findings, baselined });
    // After a spread, V8 would give each result's options a hidden class of their own.
    concluded.options = Object.assign({}, config.options, { globals: config.globals });
    // A file that was refused has no text to describe.
    if (result.lineCount > 0 || own.length === 0)
      concluded.data = describerOf(source, settings, hasQuestions(linted) ? own : undefined);
    if (fix) Object.assign(concluded, fix);

    if ((source.sourceMap ?? options.sourceMaps) && findings.length > 0)
      applySourceMap(disk, concluded, textOf(source), source.sourceMap);
    for (const { path, added } of inConfigs) addFindingsIn(concluded, path, added, disk.cwd);
    adviseOnFile(this.project, linted, concluded);
    return concluded;
  }

  /** Has the next file look at the rest of the project anew. */
  forget(): void {
    this.answers.forget();
    this.eslint = undefined;
  }

  save(): void {
    this.eslint?.save();
    this.cache.save();
    this.baselines.save();
  }
}

/** A file that was refused has no text, and one that is only read is here for its questions. */
function needsEslint({ request: { config, source }, result }: LintedSource): boolean {
  return (
    config.options.eslint === true && !source.isReadOnly && result.findings[0]?.rule !== unreadableFile.name
  );
}

function finishJob(request: LintRequest, pending: PendingJob): LintedSource {
  const { source } = request;
  const { job } = pending;
  const { result, fixed } = pending.run();
  if (fixed === undefined) return { request, result };
  const isOnDisk = source.contents === undefined;
  if (isOnDisk && job.fix === true) writeFixed(source, job.text, fixed);
  const reported = isOnDisk ? source : { ...source, contents: reportedText(job, fixed) };
  return { request: { ...request, source: reported }, result, fix: { fixed, original: job.text } };
}
