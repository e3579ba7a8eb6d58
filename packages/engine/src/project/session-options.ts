import type { ExtractMode, Globals, LintOptions } from '../core/base/lint-types.ts';

/** The mildest severity that fails a run. With `rules`, only the checks that a config sets to "error" do. */
export type FailOn = 'error' | 'warning' | 'info' | 'rules' | 'never';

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
  /** The config of a file that has none of any kind. Default: `hintkit:recommended`. */
  fallbackConfig?: LintOptions;
  /** Names that the host provides. They lie over the config's, and do not count as having a config. */
  globals?: Globals;
  /** Levels and options of checks. They too lie over the config's, and do not count as having one. */
  rules?: Record<string, unknown>;
  /** More files whose top-level names every source can rely on. */
  prereq?: string[];
  /** An ignore file to use in place of the nearest `.jshintignore`; false for none. */
  excludePath?: string | false;
  /** More ignore patterns. */
  exclude?: string[];
  /** Whether walks skip what git ignores. Default: the config's key of this name, and true with no config. */
  gitignore?: boolean;
  /** More extensions to lint when a folder is walked. */
  extensions?: string[];
  extract?: ExtractMode;
  /** Default: `info`, so that any finding fails. */
  failOn?: FailOn;
  /** Fails the run when there are more warnings than this, and lets up to this many pass. */
  maxWarnings?: number;
  maxSuppressions?: number;
  reportUnusedDirectives?: boolean;
  /** A baseline file, in place of the config's. The findings that it knows are not reported. */
  baseline?: string;
  /** Records the findings of the linted files in the baseline, which is written by `flush`. */
  updateBaseline?: boolean;
  /** Drops the baseline's entries that are mended, and adds none. */
  pruneBaseline?: boolean;
  /** True writes safe fixes to the files; `dry-run` only sets `fixed`, and reports the source as it is. */
  fix?: boolean | 'dry-run';
  /** Gives each finding that has a safe fix its `fix`, at the price of linting its file again. Default: true. */
  offerFixes?: boolean;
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
  /** An editor's text for a file, where that differs from the disk. It is asked for configs and for other sources. */
  readUnsaved?: (path: string) => string | undefined;
  /** Takes one-line notices, each once a session. Default: they go to stderr. */
  onNotice?: (notice: string) => void;
  /** Called as `lintFiles` gets through its files. */
  onProgress?: (done: number, total: number) => void;
  /** Called before `lintFiles` lints, and as it learns more, with the characters that it expects to lint in all. */
  onForecast?: (work: number) => void;
}
