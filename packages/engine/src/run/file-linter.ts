import { dirname, resolve } from 'node:path';
import type { Finding } from '../core/base/finding.ts';
import type { LintSettings } from '../core/base/lint-types.ts';
import { remember } from '../core/base/memo.ts';
import { isModern } from '../core/options/options.ts';
import { writeFixed } from '../files/source-file.ts';
import type { Entry } from '../files/walk.ts';
import { Project, type Dependencies } from '../project/project.ts';
import { floodHint } from '../project/setup/vendored.ts';
import { Baseline } from './baseline/baseline.ts';
import { withDeferredFindings } from './brief.ts';
import type { ResultCache } from './cache/result-cache.ts';
import { startLint } from './cached-lint.ts';
import { core } from './core.ts';
import { detachedResult } from './detached-result.ts';
import { LinkedLint } from './linked-lint.ts';
import type { LinkedDependencies } from './links/linker.ts';
import { isLinked, requestFor, textOf, type LintRequest, type Source } from './lint-request.ts';
import { packageTypeIn } from './package-type.ts';
import { applySourceMap } from './source-maps.ts';
import type { TextResult } from './text-result.ts';
import { reportedText } from './threads/job.ts';
import { PendingJob } from './threads/pending-job.ts';
import type { FileResult, SourceOptions } from './types.ts';

/** Fixes are written to a file that comes without `contents`. */
export type Input = Source & SourceOptions;

/** A file that is read and configured. Its job, if it needs one, may be run anywhere before `settle`. */
export interface StartedFile {
  pending?: PendingJob;
  /** Lints and fixes the file by itself, and lets go of its text. */
  settle(): SettledFile;
}

/** A file that waits only for the other files of its run, which may have a say in its findings. */
export interface SettledFile {
  isFixed?: boolean;
  finish(): FileResult;
}

type Fix = Required<Pick<FileResult, 'original' | 'fixed'>>;

/** Takes files from their bytes to their results, under one reading of the project's settings. */
export class FileLinter {
  private loadedBaseline: Baseline | undefined;
  private linked: LinkedLint | undefined;
  /** Each folder's dependencies are traced apart, so that a file does not get those of all the others. */
  private readonly tracers = new Map<string, Project>();

  constructor(
    readonly project: Project,
    private readonly cache: ResultCache,
  ) {}

  get baseline(): Baseline | undefined {
    const { disk, options } = this.project;
    if (options.baseline === undefined) return undefined;
    return (this.loadedBaseline ??= new Baseline(disk, resolve(disk.cwd, options.baseline), options));
  }

  start(input: Input): StartedFile {
    if (this.project.ignores.ruleFor(input.path))
      return { settle: () => ({ finish: () => ({ ...bareResult(input, []), ignored: true }) }) };

    const request = requestFor(this.project, input, this.project.configs.configOf(input.path));
    const started = startLint(this.cache, request);
    if (started instanceof PendingJob)
      return { pending: started, settle: () => this.settleJob(request, started) };
    return { settle: () => this.settle(request, started) };
  }

  /** Never throws: linting a file reports what is wrong. */
  dependenciesOf(paths: string[]): Dependencies {
    const [existing, missing] = [new Set<string>(), new Set<string>()];
    const lists = new Set<NonNullable<LinkedDependencies['scripts']>>();
    for (const path of paths) {
      for (const found of this.trace(path)) {
        for (const file of found.existing) existing.add(file);
        for (const file of found.missing) missing.add(file);
        if (found.scripts) lists.add(found.scripts);
      }
    }
    const given = new Set(paths);
    for (const { files } of lists) for (const file of files) if (!given.has(file)) existing.add(file);
    const folders = [...new Set([...lists].flatMap((list) => list.folders))];
    return { existing: [...existing], missing: [...missing], ...(lists.size > 0 && { folders }) };
  }

  private trace(path: string): LinkedDependencies[] {
    const { options, disk, configs } = this.project;
    const tracer = remember(this.tracers, dirname(path), () => new Project(options, disk.cwd));
    const others: LinkedDependencies[] = [];
    try {
      const config = configs.configOf(path);
      if (isModern(config.options)) packageTypeIn(dirname(path), tracer.disk);
      if (isLinked(config)) others.push(this.links.dependenciesOf(path));
    } catch {
      // What the tracer probes up to the fault is what a watcher has to wait on.
    }
    return [tracer.trace(path), ...others];
  }

  /** Has the next file that depends on others look at them anew. */
  forgetSources(): void {
    this.linked = undefined;
  }

  private get links(): LinkedLint {
    return (this.linked ??= new LinkedLint(this.project, this.cache));
  }

  save(): void {
    this.cache.save();
    this.loadedBaseline?.save();
  }

  private settleJob(request: LintRequest, pending: PendingJob): SettledFile {
    const { source } = request;
    const { job } = pending;
    const { result, fixed } = pending.run();
    if (fixed === undefined) return this.settle(request, result);
    const isOnDisk = source.contents === undefined;
    if (isOnDisk && job.fix === true) writeFixed(source, job.text, fixed);
    const reported = isOnDisk ? source : { ...source, contents: reportedText(job, fixed) };
    return this.settle({ ...request, source: reported }, result, { fixed, original: job.text });
  }

  private settle(request: LintRequest, result: TextResult, fix?: Fix): SettledFile {
    const { summary } = result;
    const links = summary && this.links;
    if (summary && request.source.isSelected) links?.take(request.source.path, summary);
    return {
      isFixed: fix !== undefined,
      finish: () => {
        const linked = summary && links ? links.link(request, result, summary) : { request, result };
        const completed = this.complete(linked.request, linked.result);
        if (fix) for (const each of [completed, completed.mapped?.[0] ?? {}]) Object.assign(each, fix);
        return completed;
      },
    };
  }

  private complete(
    { source, config, settings }: LintRequest & { source: Input },
    result: TextResult,
  ): FileResult {
    const { disk, options } = this.project;
    const { baseline } = this;
    const isMapped = Boolean(source.sourceMap ?? options.sourceMaps);
    const { name, path } = source;
    const isDeferred = result.brief && !baseline && !isMapped;
    const completed = (
      isDeferred ? withDeferredFindings({ name, path }, result) : { name, path, findings: result.findings }
    ) as FileResult;
    completed.suppressions = result.suppressions;
    completed.lineCount = result.lineCount;
    completed.ignored = false;
    // After a spread, V8 would give each result's options a hidden class of their own.
    completed.options = Object.assign({}, config.options, { globals: config.globals });
    completed.data = describerOf(source, settings);

    if (!isDeferred) {
      const { findings } = result;
      if (baseline) completed.findings = baseline.sift(path, findings);
      // A file that was refused has no text to describe.
      if (result.lineCount === 0 && findings.length > 0)
        completed.data = () => bareResult(source, completed.findings).data();
      if (isMapped && completed.findings.length > 0)
        applySourceMap(disk, completed, textOf(source), source.sourceMap);
      // Findings that a baseline holds, or that a map has moved, flood nothing.
      if (completed.mapped || completed.findings.length < findings.length) return completed;
    }
    const hint = result.looks && floodHint(this.project, source.path, result.looks);
    if (hint) disk.notify(hint);
    return completed;
  }
}

function describerOf(source: Source, settings: LintSettings): FileResult['data'] {
  return () => core().describeText(textOf(source), settings);
}

/** The result of a file before anything is known of its text. */
function bareResult({ path, name }: Entry, findings: Finding[]): FileResult {
  return detachedResult({ path, name, findings, suppressions: [], lineCount: 0 });
}
