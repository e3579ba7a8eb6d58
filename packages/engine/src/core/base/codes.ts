import type { Edit, MessageArgument, Severity, Suggestion } from './finding.ts';
import type { Question } from './questions.ts';
import type { Range } from './ranges.ts';

/** What a code says to the user. The reference page and `--explain` are made from these. */
export interface CodeText {
  /** `{a}` to `{d}` stand for JSHint's arguments, and `{detail}` for a word that only the message needs. */
  message: string;
  why: string;
  /** Source that raises the code. Absent where no short text can. */
  example?: string;
  /** What has to follow the level in `rules` for that. */
  exampleOptions?: readonly unknown[];

  /** How `--fix` mends it. */
  fix?: string;
  /** No rule ran on the file, or on one of its scripts. */
  isFatal?: true;
  /** The parser may report the same mistake, and then only one of the two is kept. */
  echoesParser?: true;
  /** It is about markup or the config, where no directive can stand. */
  isOutsideCode?: true;
  /** It is about code that can go, which editors fade. */
  isUnnecessary?: true;
}

/** What makes a check known to configs, directives and reports. */
export interface Identity<Code extends string = string> {
  /** ESLint's, where it has one. */
  name: string;
  /** What other tools call it. */
  aliases?: readonly string[];
  /** It says that code could not be checked, so `rules` and ESLint's comments have no hold on it. */
  isRequired?: true;
  codes: CodeTexts<Code>;
}

export type CodeTexts<Code extends string = string> = Record<Code, CodeText>;

export type { Edit };

/** Edits that are meant to change the tree, with that change. `rewrite` makes one. */
export interface Rewrite {
  edits: Edit[];
  node: object;
  /** Several, where it stands in a list. */
  becomes: object | object[] | null;
}

/** Bare edits promise to leave the tree as it is. A fix that breaks its promise is not made. */
export type Fix = Edit[] | Rewrite;

export interface Details {
  a?: MessageArgument;
  b?: MessageArgument;
  c?: MessageArgument;
  d?: MessageArgument;
  detail?: string;
  /** Only the rest of the project can tell whether it is a finding. The answer may fill in its arguments. */
  question?: Question;
  /** A sentence of advice for this very finding. */
  help?: string;
  /**
   * What to underline, where that is not the reported node, or the token at the reported offset. Of a node that
   * has a body, only the head is taken.
   */
  range?: Range;
  /**
   * The offset that JSHint has read to when it reports, where that is far from the finding's place.
   * The options in force there apply, and findings are listed in this order.
   */
  when?: number;
  /** Orders findings that have the same `when`. */
  rank?: number;
  /** The offsets at which a `-CODE` directive silences it. Default: `when`. */
  silencedAt?: number[];
  /** Where ESLint and the compiler report it, if that is elsewhere; a comment for them counts there too. */
  alsoAt?: number;
  /** The column, where JSHint does not derive it from the place. */
  character?: number;
  /** Code in a string that the reported call runs. JSHint lints that too. */
  evaluates?: string;
  /** Edits that mend the finding and keep the program's meaning; undefined if here they would not. */
  fix?: () => Fix | undefined;
  /** Edits that mend it by changing the program's meaning. */
  suggest?: (() => Suggestion) | undefined;
}

/** Stands in for an offset in findings about the config, which are reported at line 0. */
export const IN_CONFIG = -1;

/** A finding before its line and column are known. */
export interface Report extends Details, Pick<CodeText, 'isFatal' | 'echoesParser'> {
  /** The check's name. */
  rule: string;
  code: string;
  template: string;
  offset: number;
  /** Where the code's first letter does not give it. */
  severity?: Severity;
}

/** Spelt out, so that all reports have one shape, which keeps reading them fast. */
export function createReport(
  rule: string,
  code: string,
  text: CodeText,
  offset: number,
  details: Details = {},
): Report {
  return {
    rule,
    code,
    template: text.message,
    isFatal: text.isFatal,
    echoesParser: text.echoesParser,
    offset,
    a: details.a,
    b: details.b,
    c: details.c,
    d: details.d,
    detail: details.detail,
    question: details.question,
    help: details.help,
    range: details.range,
    when: details.when,
    rank: details.rank,
    silencedAt: details.silencedAt,
    alsoAt: details.alsoAt,
    character: details.character,
    evaluates: details.evaluates,
    fix: details.fix,
    suggest: details.suggest,
  };
}

/** Returns a function that makes the reports of a check which is no rule. */
export function reportsOf<Code extends string>({
  name,
  codes,
}: Identity<Code>): (code: Code, offset: number, details?: Details) => Report {
  return (code, offset, details) => createReport(name, code, codes[code], offset, details);
}
