import type { CheckHost } from './check-host-types.ts';
import type { Finding, JshintError } from './finding.ts';
import type { PackageFacts } from './package-facts.ts';
import type { Proposal } from './questions.ts';
import type { Summary } from './summary.ts';

/** JSHint's options as a config holds them. Names and values are checked when a file is linted. */
export type LintOptions = Record<string, unknown>;

/** Global names, each with whether code may assign to it. */
export type Globals = Record<string, boolean>;

export type ExtractMode = 'auto' | 'always' | 'never';

/** A custom check: a function that subscribes to the linter's events. */
export interface LintModule {
  /** Names the module when it throws. */
  name: string;
  setup: (linter: CheckHost) => void;
  /** The file that exports `setup`. Very deeply nested code is linted in another process, which loads it again. */
  path?: string;
}

/** All that decides a text's findings, beside the text itself. */
export interface LintSettings {
  options?: LintOptions;
  globals?: Globals;
  /** Its extension picks the language: TypeScript, JSX, Vue, or else JavaScript. */
  filename?: string;
  /** Whether the text is HTML whose scripts are to be linted. Default: `never`. */
  extract?: ExtractMode;
  /** Sources whose top-level names and directives the text can rely on. Their own findings are left out. */
  prereq?: string[];
  modules?: LintModule[];
  /** Reports past `maxerr`. */
  uncapped?: boolean;
  /** Adds a finding for each inline suppression that silences nothing. */
  reportUnusedDirectives?: boolean;
  /** Gives each finding that has a safe fix its `fix`, at the price of linting again. Default: true. */
  offerFixes?: boolean;
  /** The `type` in the nearest package.json. Under `modern`, `module` makes a JavaScript file a module. */
  packageType?: 'module' | 'commonjs';
  /** What the text's package depends on. Sessions set it. */
  package?: PackageFacts;
  /** Someone will answer questions about the rest of the project, and wants a summary. Sessions set it. */
  isInProject?: boolean;
}

/** An inline comment that silences findings. */
export interface Suppression {
  line: number;
  /** As written: `ignore:line W033`, `ignore:start`, `-W098`. */
  directive: string;
}

export interface LintResult {
  findings: Finding[];
  suppressions: Suppression[];
  lineCount: number;
  /** With `isInProject`. */
  proposals?: Proposal[];
  summary?: Summary;
}

export interface FunctionData {
  name: string;
  param: string[] | undefined;
  line: number;
  character: number;
  last: number;
  lastcharacter: number;
  metrics: { complexity: number; parameters: number; statements: number };
}

/** What `JSHINT.data()` returns. A list is absent when it would be empty. */
export interface JshintData {
  functions: FunctionData[];
  options: LintOptions;
  errors?: JshintError[];
  json?: true;
  implieds?: { name: string; line: number[] }[];
  globals?: string[];
  unused?: { name: string; line: number; character: number }[];
  member?: Record<string, number>;
}
