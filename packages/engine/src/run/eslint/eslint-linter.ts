import { dirname } from 'node:path';
import { HintkitError } from '../../core/base/errors.ts';
import type { Finding } from '../../core/base/finding.ts';
import { DEFAULT_INDENT } from '../../core/base/limits.ts';
import { remember } from '../../core/base/memo.ts';
import { Disk } from '../../files/disk.ts';
import { digest } from '../../files/hash.ts';
import type { EslintResult } from '../../project/eslint/child/lint-task.ts';
import { findEslintSetup, type EslintSetup } from '../../project/eslint/find-setup.ts';
import { isInstalled, type Read } from '../../project/eslint/reads.ts';
import type { Dependencies } from '../../project/project.ts';
import { isCode, isComponent } from '../links/extensions.ts';
import { textOf, type LintRequest } from '../lint-request.ts';
import { EslintCache } from './eslint-cache.ts';
import { mergeFindings } from './merge-findings.ts';
import { processFor, type SharedProcess } from './shared-process.ts';

/** Has the project's own ESLint run the rules that hintkit does not, under one reading of the project. */
export class EslintLinter {
  private readonly cache: EslintCache;
  /** Knows where ESLint's configs were looked for. */
  private readonly disk: Disk;
  private readonly setups = new Map<string, EslintSetup | undefined>();
  /** The last is in use. A run that the cache serves has none. */
  private readonly processes: SharedProcess[] = [];

  constructor(cwd: string, cacheFolder: string | undefined) {
    this.cache = new EslintCache(cacheFolder);
    this.disk = new Disk(cwd);
  }

  /** Hands the file to ESLint. The function that it returns waits for that, and adds ESLint's findings to the file's. */
  start(request: LintRequest): (own: Finding[]) => Finding[] {
    const { source, config } = request;
    const result = this.startResult(request);
    const tabWidth = Number(config.options.indent) || DEFAULT_INDENT;
    return (own) => mergeFindings(own, result(), () => textOf(source), tabWidth);
  }

  /** The project's files that ESLint's findings rest on. */
  get dependencies(): Dependencies {
    const reads = [...this.cache.reads, ...this.reads].filter(([, path]) => !isInstalled(path));
    const probes = [...this.disk.probed].map(([path, isThere]): Read => [
      'contents',
      path,
      isThere ? 'some' : '',
      false,
    ]);
    const where = (test: (read: Read) => boolean): string[] =>
      [...probes, ...reads].filter(test).map(([, path]) => path);
    return {
      existing: where(([kind, , state]) => kind === 'contents' && state !== ''),
      missing: where(([kind, , state]) => kind !== 'variable' && state === ''),
      folders: where(([kind, , state]) => kind === 'entries' && state !== ''),
    };
  }

  save(): void {
    this.cache.save(this.reads);
  }

  private get reads(): Read[] {
    return this.processes.flatMap(({ reads }) => reads);
  }

  private startResult({ source, config }: LintRequest): () => EslintResult {
    const { path, name } = source;
    const setup = this.setupFor(dirname(path));
    // An .eslintrc does not say which files it is for, and ESLint would take any text for JavaScript.
    if (!setup.isFlat && !isCode(path) && !isComponent(path)) return () => ({ messages: [], replaced: [] });

    const text = textOf(source);
    const contents = digest(text);
    const options = { ...config.options, modules: config.modules.length > 0 };
    const key = digest(JSON.stringify([contents, setup, options]));
    const known = this.cache.find(path, key);
    if (known) return () => known;

    if (this.processes.at(-1)?.isClosed ?? true) this.processes.push(processFor(this.disk.cwd));
    const process = this.processes.at(-1)!;
    process.linted.set(path, contents);
    const wait = process.start(setup, 'lint', path, text, options);
    return () => {
      const result = wait(name);
      if (!process.hasUnknownReads) this.cache.keep(path, key, result);
      return result;
    };
  }

  private setupFor(folder: string): EslintSetup {
    const { disk } = this;
    const setup = remember(this.setups, folder, () => findEslintSetup(disk, folder));
    if (setup) return setup;
    throw new HintkitError(
      `The config says "eslint": true, but ESLint has no config in ${disk.show(folder)} or above it.`,
    );
  }
}
