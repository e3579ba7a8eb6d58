import type { ESLint, Linter } from 'eslint';
import { HintkitError } from '../../../core/base/errors.ts';
import type { Level } from '../../../core/base/finding.ts';
import type { LintOptions } from '../../../core/base/lint-types.ts';
import { remember } from '../../../core/base/memo.ts';
import { adviceFor } from '../../../core/base/schema.ts';
import { ALL_CHECKS, checkNamed } from '../../../core/lint/registry.ts';
import type { LoadedEslint } from './load-eslint.ts';
import type { ReadRecorder } from './read-recorder.ts';
import { isSupporting, levelOf, RuleSplit, type RuleEntry } from '../rule-split.ts';

/** One of ESLint's findings. Without a rule, it says why ESLint could not parse the file. */
export interface EslintMessage extends Pick<
  Linter.LintMessage,
  'message' | 'line' | 'column' | 'endLine' | 'endColumn'
> {
  rule: string | null;
  level: Level;
  isFixable?: true;
}

export interface EslintResult {
  messages: EslintMessage[];
  /** hintkit's checks whose rules ESLint has run instead. */
  replaced: string[];
}

type Rules = Record<string, RuleEntry>;

/** Runs the rules that are left to ESLint, one file at a time. */
export class LintTask {
  private readonly eslint: ESLint;
  private readonly withoutRules = new Map<string, ESLint>();
  private readonly splits = new Map<string, RuleSplit>();
  private isRun: (rule: string) => boolean = () => true;

  constructor(
    private readonly loaded: LoadedEslint,
    private readonly isFlat: boolean,
    private readonly recorder: ReadRecorder,
  ) {
    const ruleFilter = ({ ruleId }: { ruleId: string }): boolean => this.isRun(ruleId);
    this.eslint = loaded.create(this.canFilter ? { ruleFilter } : {});
  }

  private get canFilter(): boolean {
    return this.isFlat && this.loaded.major >= 9;
  }

  async lint(path: string, text: string, options: LintOptions): Promise<EslintResult> {
    const split = remember(this.splits, JSON.stringify(options), () => this.splitUnder(options));
    const rules = await this.rulesFor(path);
    const turnedOn = Object.keys(rules).filter((rule) => levelOf(rules[rule]) !== 'off');
    const left = turnedOn.filter((rule) => split.isLeft(rule, rules[rule]));
    if (left.every(isSupporting)) return { messages: [], replaced: [] };

    // A comment can turn on a rule that the config leaves off.
    this.isRun = (rule) => split.isLeft(rule, rules[rule]);
    const eslint = this.canFilter
      ? this.eslint
      : this.without(turnedOn.filter((rule) => !left.includes(rule)));
    const [result] = await this.recorder.whileLinting(() =>
      eslint.lintText(text, { filePath: path, warnIgnored: false }),
    );
    // ESLint's own remarks on comments are about rules that it has not run.
    const messages = (result?.messages ?? []).filter(({ ruleId, fatal }) =>
      ruleId ? this.isRun(ruleId) : fatal,
    );
    return {
      messages: messages.map((message) => toMessage(message, split)),
      replaced: left.flatMap((rule) => checkNamed(rule)?.name ?? []),
    };
  }

  private async rulesFor(path: string): Promise<Rules> {
    if (await this.eslint.isPathIgnored(path)) return {};
    return ((await this.eslint.calculateConfigForFile(path)) as { rules?: Rules } | undefined)?.rules ?? {};
  }

  private without(names: string[]): ESLint {
    const rules = Object.fromEntries(names.map((name) => [name, 'off']));
    return remember(this.withoutRules, names.join(), () => this.loaded.create({ overrideConfig: { rules } }));
  }

  private splitUnder(options: LintOptions): RuleSplit {
    const split = new RuleSplit(options);
    // Custom checks may have any name, and a plugin may be there for other files alone.
    for (const [name, entry] of options.modules ? [] : split.foreign) {
      if (!name.includes('/') && !this.loaded.hasCoreRule(name))
        throw new HintkitError(
          `Neither hintkit nor ESLint has a rule '${name}'${adviceFor(
            name,
            ALL_CHECKS.map((check) => check.name),
          )}`,
        );
      if ([entry].flat().length > 1)
        throw new HintkitError(`'${name}' is run by ESLint, so its options belong in ESLint's config.`);
    }
    return split;
  }
}

function toMessage(given: Linter.LintMessage, { foreign }: RuleSplit): EslintMessage {
  const { ruleId: rule, severity, message, line, column, endLine, endColumn, fix } = given;
  const level = levelOf(foreign.get(rule ?? '') ?? severity) as Level;
  return { rule, level, message, line, column, endLine, endColumn, ...(fix && { isFixable: true }) };
}
