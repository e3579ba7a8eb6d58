import type { Finding } from '../core/base/finding.ts';
import type { ExtractMode, JshintData, LintOptions, Suppression } from '../core/base/lint-types.ts';
import type { Dependencies } from '../project/project.ts';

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
  /** How many more the baseline holds, if any. */
  baselined?: number;
  suppressions: Suppression[];
  lineCount: number;
  /** The options that it was linted with, `globals` among them. */
  options: LintOptions;
  /** The source after fixes, where `fix` changed it. */
  fixed?: string;
  /** The source before fixes, where `fixed` is set. */
  original?: string;
  /**
   * Where findings lie in other files, by a source map or as W221 does: one result for each file. Report
   * these in place of this one. `lintFiles` has done so already.
   */
  mapped?: FileResult[];
  /** JSHint's `data()` for the file. It lints again, so call it only for a reader that needs it. */
  data(): JshintData;
}

export interface Verdict {
  failed: boolean;
  /** One line that says why, when it failed. */
  reason?: string;

  errors: number;
  warnings: number;
  infos: number;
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
  /** Ask after linting the files. Never throws, so that a watcher can wait for a broken config to be mended. */
  dependenciesOf(paths: string | string[]): Dependencies;
  /** Does a run with these results fail? */
  judge(results: FileResult[]): Verdict;
  /** Forgets the configs, ignore files, baseline and other sources that were read; for a new round of a watcher. */
  refresh(): void;
  /** Saves the cache, and a baseline that is being updated. The session can still be used. */
  flush(): void;
}
