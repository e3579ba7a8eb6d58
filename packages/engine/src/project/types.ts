import type { Finding } from '../finding.ts';
import type { ExtractMode, Globals, JshintData, LintOptions, Suppression } from '../lint/types.ts';

/** What a session knows of one file. */
export interface FileResult {
  /** Absolute. */
  path: string;
  /** The path as reports show it. */
  name: string;
  /** An ignored file is not linted, and has no findings. */
  ignored: boolean;
  /** Without those that the baseline knows. */
  findings: Finding[];
  suppressions: Suppression[];
  lineCount: number;
  /** The options that it was linted with, `globals` among them. */
  options: LintOptions;
  /** The source after fixes, where `fix` changed it. */
  fixed?: string;
  /** The source before fixes, where `fixed` is set. */
  original?: string;
  /**
   * Where a source map applied: one result for each of the author's files that the findings lie in. Report
   * these in place of this one. `lintFiles` has done so already.
   */
  mapped?: FileResult[];
  /** JSHint's `data()` for the file. It lints again, so call it only for a reader that needs it. */
  data(): JshintData;
}

/** The mildest severity that fails a run. */
export type FailOn = 'error' | 'warning' | 'info' | 'never';

export interface SessionOptions {
  /** Default: the process's working folder. */
  cwd?: string;
  /** A config file to use for every file, in place of the look-up. */
  configFile?: string;
  /** A config file that lies under whichever one is found. */
  baseConfigFile?: string;
  /** False skips the look-up, which leaves `configFile` and `config`. Default: true. */
  lookup?: boolean;
  /** A config given inline. It is merged over the file's. */
  config?: LintOptions;
  /** With `replace`, each key of `config` replaces the file's, `globals` too. Default: `deep`. */
  configMerge?: 'deep' | 'replace';
  /** The config of a file that has none of any kind. Default: `{ esversion: 'latest', modern: true }`. */
  fallbackConfig?: LintOptions;
  /** Names that the host provides. They lie over the config's, and do not count as having a config. */
  globals?: Globals;
  /** More files whose top-level names every source can rely on. */
  prereq?: string[];
  /** An ignore file to use in place of the nearest `.jshintignore`; false for none. */
  excludePath?: string | false;
  /** More ignore patterns. */
  exclude?: string[];
  /** More extensions to lint when a folder is walked. */
  extensions?: string[];
  extract?: ExtractMode;
  /** Default: `info`, so that any finding fails. */
  failOn?: FailOn;
  /** Fails the run when there are more warnings than this, and lets up to this many pass. */
  maxWarnings?: number;
  maxSuppressions?: number;
  reportUnusedDirectives?: boolean;
  /** A baseline file. The findings that it knows are not reported. */
  baseline?: string;
  /** Records the findings of the linted files in the baseline, which is written by `flush`. */
  updateBaseline?: boolean;
  /** Drops the baseline's entries that are mended, and adds none. */
  pruneBaseline?: boolean;
  /** True writes safe fixes to the files; `dry-run` only sets `fixed`, and reports the source as it is. */
  fix?: boolean | 'dry-run';
  /** Points findings in generated code at the author's file and line. */
  sourceMaps?: boolean;
  /** `lintFiles` takes only the files that changed since this git revision. */
  since?: string;
  /** `lintFiles` takes only the files with staged changes, as git's index holds them. */
  staged?: boolean;
  /** `lintFiles` takes only one share of the files, such as `2/8`. */
  shard?: string;
  /** Default: true. */
  cache?: boolean;
  /** The cache's folder. Default: `node_modules/.cache/hintkit`. */
  cacheLocation?: string;
  /** How many threads lint. Default: as many as the work pays for. */
  workers?: number;
  /** Takes one-line notices, each once a session. Default: they go to stderr. */
  onNotice?: (notice: string) => void;
  /** Called as `lintFiles` gets through its files. */
  onProgress?: (done: number, total: number) => void;
}

export interface Verdict {
  failed: boolean;
  /** One line that says why, when it failed. */
  reason?: string;
  errors: number;
  warnings: number;
  infos: number;
}

/** The config and ignore files, and the rest beside the source, that decide a file's findings. */
export interface Dependencies {
  existing: string[];
  /** Paths at which a new file would change the findings. */
  missing: string[];
}

export interface SourceOptions {
  /** The source map that the contents carry. Its `sourceRoot` and `sources` start from the file's folder. */
  sourceMap?: object;
  extract?: ExtractMode;
}

/** Lints files under their configs. What the user can mend is thrown as a `HintkitError`. */
export interface Session {
  /** Lints files, folders and globs, on several threads where that pays. Ignored files are left out. Flushes. */
  lintFiles(targets: string[]): Promise<FileResult[]>;
  /** Lints one file on disk. */
  lintFile(path: string): FileResult;
  /** Lints contents as if they were the file at `path`. Nothing is written to that file. */
  lintSource(path: string, contents: string | Uint8Array, options?: SourceOptions): FileResult;
  /** `lintSource` on another thread, once the sources that were handed over so far pay for one. */
  lintSourceAsync(path: string, contents: string | Uint8Array, options?: SourceOptions): Promise<FileResult>;
  isIgnored(path: string): boolean;
  /** Never throws, so that a watcher can wait for a broken config to be mended. */
  dependenciesOf(path: string): Dependencies;
  /** Does a run with these results fail? */
  judge(results: FileResult[]): Verdict;
  /** Forgets the configs, ignore files and baseline that were read; for a new round of a watcher. */
  refresh(): void;
  /** Saves the cache, and a baseline that is being updated. The session can still be used. */
  flush(): void;
}
