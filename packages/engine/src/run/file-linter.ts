import { writeFixed } from '../files/source-file.ts';
import type { Project } from '../project/project.ts';
import { giveAdvice } from './advice.ts';
import { Answers } from './answers.ts';
import { Baselines } from './baseline/baselines.ts';
import type { ResultCache } from './cache/result-cache.ts';
import { startLint } from './cached-lint.ts';
import { describerOf } from './describer.ts';
import { detachedResult } from './detached-result.ts';
import { requestFor, textOf, type Input, type LintedSource, type LintRequest } from './lint-request.ts';
import { addFindingsIn, applySourceMap } from './source-maps.ts';
import type { TextResult } from './text-result.ts';
import { reportedText } from './threads/job.ts';
import { PendingJob } from './threads/pending-job.ts';
import type { FileResult } from './types.ts';

/** A file that is read and configured. A job may be run on any thread before `lint` is given it. */
export interface OpenFile {
  request: LintRequest;
  work: TextResult | PendingJob;
}

/** Takes files from their bytes to their results, under one reading of the project: `open`, `lint`, `conclude`. */
export class FileLinter {
  readonly baselines: Baselines;
  readonly answers: Answers;

  constructor(
    readonly project: Project,
    readonly cache: ResultCache,
  ) {
    this.baselines = new Baselines(project);
    this.answers = new Answers(project, cache);
  }

  open(input: Input): OpenFile {
    const config = this.project.configs.configOf(input.path);
    const request = requestFor(this.project, input, config, () => this.answers.linker.packages);
    return { request, work: startLint(this.cache, request) };
  }

  lint({ request, work }: OpenFile): LintedSource {
    const linted = work instanceof PendingJob ? finishJob(request, work) : { request, result: work };
    this.answers.take(linted);
    return linted;
  }

  /** Answers the file's questions, sifts its findings by the baseline, and moves them to the author's files. */
  conclude(linted: LintedSource, { own, elsewhere } = this.answers.findingsOf(linted)): FileResult {
    const { disk, options } = this.project;
    const { request, result, fix } = linted;
    const { source, config, settings } = request;
    const baseline = this.baselines.of(config);
    const findings = baseline?.sift(source.path, own) ?? own;
    let baselined = own.length - findings.length;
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
      concluded.data = describerOf(source, settings, result.questions.length > 0 ? own : undefined);
    if (fix) Object.assign(concluded, fix);

    if ((source.sourceMap ?? options.sourceMaps) && findings.length > 0)
      applySourceMap(disk, concluded, textOf(source), source.sourceMap);
    for (const { path, added } of inConfigs) addFindingsIn(concluded, path, added, disk.cwd);
    giveAdvice(this.project, linted, concluded);
    return concluded;
  }

  save(): void {
    this.cache.save();
    this.baselines.save();
  }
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
