import { resolve } from 'node:path';
import { describeText } from '../lint/describe-text.ts';
import { fileFinding } from '../lint/file-finding.ts';
import { MAX_SOURCE_BYTES } from '../lint/limits.ts';
import type { LintSettings } from '../lint/types.ts';
import type { Finding } from '../finding.ts';
import { detachedResult } from '../reporting/protocol.ts';
import { decode } from '../source/decode.ts';
import { Baseline } from './baseline/baseline.ts';
import type { ResultCache } from './cache/result-cache.ts';
import type { FileConfig } from './config/resolver.ts';
import { reportedText, type Job } from './job.ts';
import type { Project } from './project.ts';
import type { Entry } from './select/walk.ts';
import { hintAtFlood } from './setup/vendored.ts';
import { readSource, writeFixed } from './source-file.ts';
import { applySourceMap } from './source-maps.ts';
import { Task } from './task.ts';
import type { FileResult, SourceOptions } from './types.ts';

export interface Input extends Entry, SourceOptions {
  /** What to lint. Without it the file is read, and fixes are written to it. */
  contents?: string | Uint8Array;
}

/** A file that is read and configured. Its task may be run anywhere before `finish` gives the result. */
export interface StartedFile {
  task?: Task;
  finish(): FileResult;
}

export function settingsOf({ options, globals, prereq, modules }: FileConfig, path: string): LintSettings {
  return { options, globals, modules, prereq: prereq.map(({ text }) => text), filename: path };
}

/** Takes files from their bytes to their results, under one reading of the project's settings. */
export class Run {
  private loadedBaseline: Baseline | undefined;

  constructor(
    readonly project: Project,
    private readonly cache: ResultCache | undefined,
  ) {}

  get baseline(): Baseline | undefined {
    const { workspace, options } = this.project;
    if (options.baseline === undefined) return undefined;
    return (this.loadedBaseline ??= new Baseline(
      workspace,
      resolve(workspace.cwd, options.baseline),
      options,
    ));
  }

  start(input: Input): StartedFile {
    const { options, configs, ignores } = this.project;
    if (ignores.ruleFor(input.path)) return { finish: () => ({ ...bareResult(input), ignored: true }) };

    const config = configs.configOf(input.path);
    const contents = input.contents ?? readSource(input);
    const size = typeof contents === 'number' ? contents : contents.length;
    if (typeof contents === 'number' || size > MAX_SOURCE_BYTES) {
      return this.refuse(input, config, fileFinding('E081', size, MAX_SOURCE_BYTES));
    }
    const source = decode(contents);
    if (!source) return this.refuse(input, config, fileFinding('E080'));

    const settings = settingsOf(config, input.path);
    settings.extract = input.extract ?? options.extract ?? 'never';
    settings.uncapped = options.baseline !== undefined;
    settings.reportUnusedDirectives = options.reportUnusedDirectives ?? false;
    const job = { text: source.text, settings, fix: options.fix };
    const task = new Task(input.name, job, config, this.cache?.slotFor(input.path, contents, config, job));
    return { task, finish: () => this.finish(input, config, job, task) };
  }

  save(): void {
    this.cache?.save();
    this.loadedBaseline?.save();
  }

  private refuse(input: Input, config: FileConfig, finding: Finding): StartedFile {
    return { finish: () => this.toResult(input, config, [finding]) };
  }

  private finish(input: Input, config: FileConfig, job: Job, task: Task): FileResult {
    const { result: linted, fixed } = task.run();
    const text = reportedText(job, fixed);
    const result = this.toResult(input, config, linted.findings);
    result.suppressions = linted.suppressions;
    result.lineCount = linted.lineCount;
    result.data = () => describeText(text, job.settings);
    if (fixed !== undefined) {
      Object.assign(result, { fixed, original: job.text });
      if (job.fix === true && input.contents === undefined) writeFixed(input, job.text, fixed);
    }

    const { workspace, options } = this.project;
    const isMapped = input.sourceMap !== undefined || options.sourceMaps;
    if (isMapped && result.findings.length > 0) applySourceMap(workspace, result, text, input.sourceMap);
    if (!result.mapped) hintAtFlood(this.project, result, text);
    return result;
  }

  private toResult(input: Input, { options, globals }: FileConfig, found: Finding[]): FileResult {
    const findings = this.baseline?.sift(input.path, found) ?? found;
    return bareResult(input, findings, { ...options, globals });
  }
}

/** The result of a file before anything is known of its text. */
function bareResult({ path, name }: Entry, findings: Finding[] = [], options = {}): FileResult {
  return { ...detachedResult({ path, name, findings, suppressions: [], lineCount: 0 }), options };
}
