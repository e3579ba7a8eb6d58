import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { LintSettings } from '../../core/base/lint-types.ts';
import { remember } from '../../core/base/memo.ts';
import type { PackageFacts } from '../../core/base/package-facts.ts';
import { writeFileAtomically } from '../../files/atomic-write.ts';
import type { FileConfig } from '../../project/config/resolver.ts';
import { digest, scatter } from '../../files/hash.ts';
import { childPath, portablePath } from '../../files/paths.ts';
import type { SessionOptions } from '../../project/session-options.ts';
import { Disk } from '../../files/disk.ts';
import type { LintRequest } from '../lint-request.ts';
import { Bucket } from './bucket.ts';
import { Slot } from './slot.ts';

/** A run reads only the buckets of its files, and writes only those of files that changed. */
const BUCKET_COUNT = 64;

/** Results by the digest of all that decides them. No failure of the cache reaches the run. */
export class ResultCache {
  private readonly root: string;
  readonly folder: string | undefined;
  private readonly buckets: (Bucket | undefined)[] = [];
  private readonly fingerprints = new WeakMap<FileConfig, string>();

  /** With the option `cache` off, it lasts only as long as the session. */
  constructor(
    cwd: string,
    private readonly options: SessionOptions,
  ) {
    const manifest = new Disk(cwd).findUp(cwd, 'package.json');
    this.root = manifest ? dirname(manifest) : cwd;
    const { cache = true, cacheLocation: location } = options;
    if (cache)
      this.folder = location ? resolve(cwd, location) : join(this.root, 'node_modules', '.cache', 'hintkit');
  }

  /** Undefined when there is no telling whether the result would still hold, or nobody would ask for it again. */
  slotFor({ source, config, settings, fix, isForSummary = false }: LintRequest): Slot | undefined {
    // With nothing stored, only a file that is linted for its summary is asked for again: in its own turn.
    const takesNew = this.folder !== undefined || isForSummary;
    if (!takesNew && this.buckets.length === 0) return undefined;
    if (config.modules.some((module) => module.fingerprint === undefined)) return undefined;
    const file = portablePath(this.root, source.path);
    const index = scatter(file) % BUCKET_COUNT;
    const bucket = (this.buckets[index] ??= new Bucket(
      this.folder && childPath(this.folder, `results-${index}`),
    ));
    return new Slot(
      bucket,
      file,
      `${this.fingerprintOf(config)} ${modesOf(settings, fix)}`,
      config.modules,
      takesNew,
    );
  }

  /** Keeps a session that stores nothing from growing with each file that it has ever seen. */
  prune(): void {
    if (this.folder === undefined) for (const bucket of this.buckets) bucket?.prune(this.exists);
  }

  save(): void {
    const changed = this.buckets.filter((bucket) => bucket?.isChanged);
    if (changed.length === 0 || this.folder === undefined) return;
    try {
      for (const bucket of changed) bucket?.save(this.exists);
      this.hideFromGit(this.folder);
    } catch {
      // A cache that cannot be written costs the next run time, and nothing else.
    }
  }

  private readonly exists = (file: string): boolean => existsSync(resolve(this.root, file));

  private fingerprintOf(config: FileConfig): string {
    let fingerprint = this.fingerprints.get(config);
    if (fingerprint === undefined) {
      const { options, globals, prereq, modules } = config;
      const code = [prereq.map(({ text }) => text), modules.map((module) => module.fingerprint)];
      this.fingerprints.set(
        config,
        (fingerprint = digest(JSON.stringify([options, globals, code], spellOut))),
      );
    }
    return fingerprint;
  }

  /** Keeps the default folder out of git. */
  private hideFromGit(folder: string): void {
    const file = join(folder, '.gitignore');
    if (!this.options.cacheLocation && !existsSync(file)) writeFileAtomically(file, '*\n');
  }
}

/** Many files share one package's facts. */
const factDigests = new WeakMap<PackageFacts, string>();

/** What the run and the package, and not the config, put in a file's settings. */
function modesOf(settings: LintSettings, fix: unknown): string {
  const {
    uncapped,
    reportUnusedDirectives,
    offerFixes,
    extract,
    packageType = '',
    package: facts,
  } = settings;
  const flags = +!!uncapped + 2 * +!!reportUnusedDirectives + 4 * +!!offerFixes + 8 * +!!fix;
  const known = facts ? remember(factDigests, facts, () => digest(JSON.stringify(facts))) : '';
  return `${flags} ${extract} ${packageType} ${known}`;
}

/** An inline config may hold values that JSON would write alike, such as `Infinity` and `null`. */
function spellOut(_key: string, value: unknown): unknown {
  return value instanceof RegExp || (typeof value === 'number' && !Number.isFinite(value))
    ? [String(value)]
    : value;
}
