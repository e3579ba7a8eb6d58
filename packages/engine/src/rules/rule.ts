import type { CodeTexts } from '../codes.ts';
import type { LintedFile } from '../lint/linted-file.ts';
import type { Options } from '../options/options.ts';
import type { NodeOf, NodeType } from '../syntax/nodes.ts';

export type Visitor<Code extends string> = {
  [Type in NodeType]?: (node: NodeOf<Type>, file: LintedFile<Code>) => void;
};

export interface Rule<Code extends string = string> {
  codes: CodeTexts<Code>;
  /** Asked of the options at each finding's place. A rule that is enabled nowhere in a file does not run. */
  enabled?: (options: Options) => unknown;
  /** Handlers for the shared walk. */
  visit?: Visitor<NoInfer<Code>>;
  /** Runs once, after the walk: for rules about the text or the scopes. */
  check?: (file: LintedFile<NoInfer<Code>>) => void;
}

/** Ties the codes that a rule may report to those that it declares. */
export function defineRule<Code extends string>(rule: Rule<Code>): Rule {
  return rule;
}
