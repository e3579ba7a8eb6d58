export type Severity = 'error' | 'warning' | 'info';

/** What `rules` has set a check to. A finding at `warn` lets a run pass, and one at `error` fails it. */
export type Level = 'warn' | 'error';

export type MessageArgument = string | number | undefined;

/** Puts `text` in place of the source from `start` up to `end`. Offsets count UTF-16 units from 0. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A change that may alter what the program does, so that a person has to choose it. */
export interface Suggestion {
  title: string;
  edits: Edit[];
}

export const changeTo = ({ start, end }: Pick<Edit, 'start' | 'end'>, text: string): Suggestion => ({
  title: `Change to '${text}'`,
  edits: [{ start, end, text }],
});

/**
 * What a finding is about, for underlining: from 1, in UTF-16 units, with the end exclusive. It holds the
 * finding's `line` and `column`, which are JSHint's and may lie at its end, as for a string's quotes.
 */
export interface Span {
  startLine: number;
  startColumn: number;
  endLine: number;
  endColumn: number;
}

/**
 * One thing that is wrong in a file. Plain data, so that it can be cached and sent between threads. Only one that
 * was read from an older report lacks its span.
 */
export interface Finding extends Partial<Span> {
  code: string;
  /** The check's name, such as `no-self-assign`. Only one from an older report or another linter lacks it. */
  rule?: string;
  severity: Severity;
  /** Set where `rules` names the check. */
  level?: Level;
  message: string;
  /** Advice for this very finding, such as the name that was probably meant. */
  help?: string;
  /** The message with `{a}` to `{d}` in place of `args`. */
  template: string;
  args: MessageArgument[];
  /** From 1; 0 for a finding about the config. */
  line: number;
  /** JSHint's column: from 1, with each tab counted as `indent` columns. */
  character: number;
  /** An editor's column: from 1, in UTF-16 units. */
  column: number;
  /** The whole source line. */
  evidence: string;
  /** It is why its script could not be read, so that nothing else in that script was checked. */
  fatal?: true;
  /** Edits that mend it, as safely as `--fix` would. They ascend, and are to be made together. */
  fix?: Edit[];
  /** For an editor to offer. `--fix` never makes it. */
  suggestion?: Suggestion;
}

/** The span of a finding that has only a place. */
export const emptySpanAt = (line: number, column: number): Span => ({
  startLine: line,
  startColumn: column,
  endLine: line,
  endColumn: column,
});

/** An entry of `JSHINT.errors`, and the `error` of a result that a JSHint reporter gets. */
export interface JshintError {
  id: '(error)';
  raw: string;
  code: string;
  evidence: string;
  line: number;
  character: number;
  scope: string;
  a: MessageArgument;
  b: MessageArgument;
  c: MessageArgument;
  d: MessageArgument;
  reason: string;
  /** Set where `rules` names the check. */
  level?: Level;
}

export function toJshintError(finding: Finding): JshintError {
  const { template: raw, code, evidence, line, character, message: reason } = finding;
  const [a, b, c, d] = finding.args;
  const error: JshintError = {
    id: '(error)',
    raw,
    code,
    evidence,
    line,
    character,
    scope: '(main)',
    a,
    b,
    c,
    d,
    reason,
  };
  if (finding.level) error.level = finding.level;
  return error;
}

/** Without a level, a code's first letter gives its severity. */
export function severityOf(code: string, level?: Level): Severity {
  if (level) return level === 'warn' ? 'warning' : 'error';
  if (code.startsWith('E')) return 'error';
  return code.startsWith('I') ? 'info' : 'warning';
}
