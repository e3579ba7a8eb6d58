// What the server and its linter process say to each other. All of it crosses as JSON.
import type { Dependencies, Finding, SessionOptions } from '@hintkit/engine';
import type { Range } from 'vscode-languageserver';

/** How a document is linted: as which file, and in which session. */
export interface Subject {
  path: string;
  isHtml: boolean;
  options: SessionOptions & { cwd: string };
}

/** UTF-16 offsets into a document. */
export interface Extent {
  start: number;
  end: number;
}

/** A finding, placed by offsets. Without the source line, which in a minified file is the whole file. */
export interface Problem
  extends
    Extent,
    Pick<
      Finding,
      'code' | 'rule' | 'severity' | 'message' | 'help' | 'template' | 'args' | 'fatal' | 'fix' | 'suggestion'
    > {
  /** The offset that it is reported at, whose line is the one that a directive has to silence. */
  place: number;
  /** Where a problem of the config lies. In the document it has no place. */
  cause?: Place;
}

export interface Place {
  path: string;
  range: Range;
}

export interface Outcome {
  problems: Problem[];
  /** Why the document could not be linted. */
  failure?: { message: string; cause?: Place };
}

export interface ConfigFile {
  path: string;
  text: string;
}

export interface Linter {
  lint(subject: Subject, text: string, offerFixes: boolean): Outcome;
  /** The text as `--fix` would leave it. */
  fix(subject: Subject, text: string): string;
  /** `modules` are those of the existing files that the process has loaded as code. */
  dependenciesOf(subject: Subject): Dependencies & { modules: string[] };
  /** The strongest of the config files that apply. */
  configOf(subject: Subject): ConfigFile | undefined;
}

export interface Request<Method extends keyof Linter = keyof Linter> {
  id: number;
  method: Method;
  args: Parameters<Linter[Method]>;
  /** What changed since the last request: each file's unsaved text, or null once it has none. */
  unsaved: [path: string, text: string | null][];
  /** Whether the configs have to be read again first. */
  refresh: boolean;
}

export interface Reply {
  id: number;
  value?: unknown;
  error?: string;
}
