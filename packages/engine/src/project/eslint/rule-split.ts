import type { Level } from '../../core/base/finding.ts';
import { isRecord } from '../../core/base/is-object.ts';
import type { LintOptions } from '../../core/base/lint-types.ts';
import { adoptRule } from '../../core/lint/adopt-rule.ts';
import { describeChecks, type CheckDescription } from '../../core/lint/describe-checks.ts';
import { LEVELS } from '../../core/lint/read-rules.ts';
import { checkNamed, checksWithCode } from '../../core/lint/registry.ts';

/** A rule's entry in the config that ESLint has worked out for a file. */
export type RuleEntry = unknown;

/** They report nothing of their own, but serve other rules. */
const SUPPORTING = /\/(?:jsx-uses-(?:vars|react)|script-setup-uses-vars|comment-directive|system)$/;

export const isSupporting = (rule: string): boolean => SUPPORTING.test(rule);

export const levelOf = (entry: RuleEntry): Level | 'off' => LEVELS.get([entry].flat()[0]) ?? 'off';

/** Which of ESLint's rules are left to it under one config of hintkit's. */
export class RuleSplit {
  /** The entries of `rules` that are no checks of hintkit's. */
  readonly foreign: Map<string, RuleEntry>;
  private readonly checks: Record<string, CheckDescription>;

  constructor(options: LintOptions) {
    this.checks = describeChecks(options, []);
    const entries = Object.entries(isRecord(options.rules) ? options.rules : {});
    this.foreign = new Map(entries.filter(([key]) => !checkNamed(key) && checksWithCode(key).length === 0));
  }

  /** A check that `rules` names is hintkit's, and so is one that it runs anyway and that can take the rule's options. */
  isLeft(rule: string, entry: RuleEntry): boolean {
    const check = this.checks[checkNamed(rule)?.name ?? ''];
    if (!check) return !this.foreign.has(rule) || levelOf(this.foreign.get(rule)) !== 'off';
    if (check.from.endsWith('(rules)')) return false;
    // A rule that the config leaves off is asked about for the comments that turn it on.
    return check.level === 'off' || adoptRule(rule, entry ?? 'error').refusal !== undefined;
  }
}
