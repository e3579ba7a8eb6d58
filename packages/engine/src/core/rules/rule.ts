import type { LintedFile, RuleHead } from './linted-file.ts';
import type { Node } from '../syntax/nodes.ts';
import type { Listed, ListName } from '../syntax/walk.ts';

export type Visitor<Code extends string> = {
  [Name in ListName]?: (node: Listed<Name>, file: LintedFile<Code>) => void;
};

export interface Rule<Code extends string = string> extends RuleHead<Code> {
  /** The language of its examples, where that is not JavaScript. */
  language?: 'jsx' | 'ts';
  /** Each gets the nodes of its type in source order. Nothing is promised of the order between types. */
  visit?: Visitor<NoInfer<Code>>;
  /** Each gets the uses of the variable of its name, whether or not the program declares one. */
  names?: Record<string, (id: Node, file: LintedFile<NoInfer<Code>>) => void>;
  /** Runs once, after the handlers: for rules about the text or the scopes. */
  check?: (file: LintedFile<NoInfer<Code>>) => void;
  /** `check` has nothing to find in a file without a node of one of these lists, and is spared it. */
  needs?: readonly ListName[];
}

/** Ties the codes that a rule may report to those that it declares. */
export function defineRule<Code extends string>(rule: Rule<Code>): Rule {
  return rule;
}
