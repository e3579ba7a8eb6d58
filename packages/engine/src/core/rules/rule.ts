import type { CodeText, Identity } from '../base/codes.ts';
import type { Options } from '../options/options.ts';
import type { OptionName } from '../options/table.ts';
import type { Node } from '../syntax/nodes.ts';
import type { Listed, ListName } from '../syntax/walk.ts';
import type { CheckOptions } from './check-options.ts';
import type { LintedFile } from './linted-file.ts';

export type Visitor<Code extends string, Own = unknown> = {
  [Name in ListName]?: (node: Listed<Name>, file: LintedFile<Code, Own>) => void;
};

/** When a code is reported though `rules` does not name it. With none of these, it always is. */
export interface Defaults {
  /**
   * `hintkit:recommended` holds `bugs`, and `hintkit:strict` `suspect` too. Both leave out `taste`, which JSHint
   * reports. Only `rules` turns on `opt-in`.
   */
  group?: 'bugs' | 'suspect' | 'taste' | 'opt-in';
  /** The option that turns it on, or if that is a relaxing one, off. */
  option?: OptionName;
  /** Reads `option`, where being set is not all that counts. */
  enabled?: (options: Options) => unknown;
}

/** How a rule looks at a file. */
export interface Logic<Code extends string = string, Own = unknown> {
  /** Each gets the nodes of its type in source order. Nothing is promised of the order between types. */
  visit?: Visitor<NoInfer<Code>, NoInfer<Own>>;
  /** Each gets the uses of the variable of its name, whether or not the program declares one. */
  names?: Record<string, (id: Node, file: LintedFile<NoInfer<Code>, NoInfer<Own>>) => void>;
  /** Runs once, after the handlers: for rules about the text or the scopes. */
  check?: (file: LintedFile<NoInfer<Code>, NoInfer<Own>>) => void;
  /** `check` has nothing to find in a file without a node of one of these lists, and is not run there. */
  needs?: readonly ListName[];
}

/** Logic that reports some codes. What it says of `Defaults` holds for each code that says nothing else. */
export interface Rule<Code extends string = string, Own = unknown> extends Defaults, Logic<Code, Own> {
  codes: Record<Code, CodeText & Defaults>;
  /** What `rules` can give it, and `file.own` holds. */
  options?: CheckOptions<Own>;
  /** Under other editions or dialects it has nothing to find, whatever `rules` says. */
  appliesTo?: (options: Options) => unknown;
  /** It runs on a text that is JSON too, or on nothing else. */
  json?: 'too' | 'only';
  /** The language of its examples, where that is not JavaScript. */
  language?: 'jsx' | 'ts';
  /** Takes the place of JSHint's logic where `rules` has the check's name, and finds what ESLint does. */
  whenNamed?: Logic<NoInfer<Code>, NoInfer<Own>>;
}

/** What users know by one name: a rule, and any further ones that find other forms of the same mistake. */
export interface Check<Code extends string = string, Own = unknown>
  extends Rule<Code, Own>, Omit<Identity, 'codes'> {
  parts?: readonly Rule[];
  /** It finds other things than the rules that it is named after, or than those listed, and cannot replace them. */
  differs?: true | readonly string[];
}

/** Ties the codes that a check may report, and the options that it may read, to those that it declares. */
export const defineCheck = <Code extends string, Own>(check: Check<Code, Own>): Check => check as Check;

/** The same, for one of a check's `parts`. */
export const defineRule = <Code extends string, Own>(rule: Rule<Code, Own>): Rule => rule as Rule;
