// What a rule may ask of the rest of the project. All of it is plain JSON, and is cached with the file's result.
import type { Finding, MessageArgument, Suggestion } from './finding.ts';
import type { NameUse } from './global-summary.ts';
import type { CycleLimits } from './import-summary.ts';
import type { Slots } from './message.ts';
import type { Range } from './ranges.ts';
import type { SiteQuestion } from './site-summary.ts';
import type { Gap, Heir, Use, ValuePath } from './value-summary.ts';

/** An import, a re-export or a `require`. */
export interface Specifier {
  from: string;
  isRequire?: true;
}

/** Each asks whether something is wrong. */
export type Question =
  | SiteQuestion
  /** Does it lead to no file (W222), or to one in another letter case (W223)? */
  | ({ kind: 'file' } & Specifier)
  /** Does that module lack the export? */
  | ({ kind: 'export'; name: string } & Specifier)
  /** Is this use of another file's value wrong? With `heir`, of a value that inherits from that one. */
  | { kind: 'value'; path: ValuePath; use: Use; heir?: Heir }
  /** Does no file supply the member? */
  | ({ kind: 'gap' } & Gap)
  /** Is the package neither declared nor installed, and a near miss of one that is declared? */
  | { kind: 'package'; name: string }
  /** Does nothing in the project supply this name? */
  | ({ kind: 'undefined' } & NameUse)
  /** Does no other script use this top-level name? */
  | { kind: 'unused'; name: string }
  /** Does another script define it too? */
  | { kind: 'duplicate'; name: string }
  /** Which of the config's globals does no file use? */
  | { kind: 'unused-globals' }
  /** Does the module that is imported lead back to this file? */
  | ({ kind: 'cycle'; from: string } & CycleLimits)
  /** Does nothing import this export? `entries` are the globs that the config adds. */
  | { kind: 'unused-export'; name: string; entries: readonly string[] }
  /** Would none of the proposals that a directive silences have become a finding? */
  | { kind: 'unneeded'; silenced: { question: Question; code: string }[] };

export type QuestionOf<Kind extends Question['kind']> = Extract<Question, { kind: Kind }>;

/** What many proposals have in common. */
export interface ProposalKind extends Pick<
  Finding,
  'code' | 'rule' | 'severity' | 'template' | 'level' | 'help'
> {
  tabWidth: number;
}

/** What becomes a finding if its question is answered with yes. */
export interface Proposal {
  question: Question;
  kind: ProposalKind;
  args: MessageArgument[];
  /** Its place and what to underline, as offsets in the file. Nearly all are dropped, and never need a line. */
  offset: number;
  range: Range;
  /** How many of the file's other findings come before it. */
  index: number;
  suggestion: Suggestion | undefined;
}

/** Says yes to a question, with what the message still lacks. */
export interface Answer extends Slots {
  /** Of the proposals that share the question, only those with this code hold. */
  code?: string;
  help?: string | undefined;
  /** The name that was probably meant in place of the message's first argument. */
  meant?: string | undefined;
  /** Where the finding belongs, if that is another file. */
  place?: { path: string; line: number; column: number; length: number; evidence: string };
}

export const confirms = (answer: Answer, code: string): boolean => (answer.code ?? code) === code;
