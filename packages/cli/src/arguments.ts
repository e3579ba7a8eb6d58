import { parseArgs } from 'node:util';
import {
  checkSessionOptions,
  HintkitError,
  nearestName,
  parseRuleFlags,
  type SessionOptions,
} from '@hintkit/engine';
import { FLAGS, type FlagName, type FlagSyntax } from './flags.ts';

/** A command line, checked against the table of flags. */
export class Arguments {
  readonly targets: string[] = [];
  private readonly values = new Map<FlagName, string[]>();

  constructor(argv: string[]) {
    const options = Object.fromEntries(
      [...FLAGS].map(([name, { short, value }]) => [
        name,
        { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
      ]),
    );
    // Not strict, because Node's own messages would not name the nearest flag.
    const { tokens } = parseArgs({ args: argv, options, strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind === 'positional') this.targets.push(token.value);
      if (token.kind === 'option')
        this.add(token.name as FlagName, token.rawName, token.value, token.inlineValue);
    }
  }

  has(name: FlagName): boolean {
    return this.values.has(name);
  }

  /** Of a flag that is given twice, the last value. */
  value(name: FlagName): string | undefined {
    return this.values.get(name)?.at(-1);
  }

  all(name: FlagName): string[] {
    return this.values.get(name) ?? [];
  }

  /** Throws if one of these flags is given. `problem` says why it does not belong. */
  refuse(names: FlagName[], problem: (flag: string) => string): void {
    const given = names.find((name) => this.has(name));
    if (given) throw new HintkitError(problem(`--${given}`));
  }

  sessionOptions(): SessionOptions {
    // No report shows a finding's edits, and checking them costs a second lint.
    const options: Record<string, unknown> = { offerFixes: false };
    const spellings = new Map<string, string>();
    for (const [name, flag] of FLAGS) {
      if (!flag.option) continue;
      if (this.has(name)) options[flag.option] = this.typedValue(name, flag);
      spellings.set(flag.option, `--${name}`);
    }
    if (this.has('rule')) options.rules = parseRuleFlags(this.all('rule'));
    if (this.has('no-cache')) options.cache = false;
    if (this.has('no-gitignore')) options.gitignore = false;
    if (this.has('fix-dry-run')) options.fix = 'dry-run';
    checkSessionOptions(options, (option) => spellings.get(option) ?? option);
    return options;
  }

  private typedValue(name: FlagName, flag: FlagSyntax): unknown {
    const text = this.value(name);
    if (text === undefined) return true;
    if (flag.kind === 'list') return this.all(name).flatMap(splitList);
    return flag.kind === 'number' && /^\d+$/.test(text) ? Number(text) : text;
  }

  private add(name: FlagName, typed: string, given: string | undefined, isInline: boolean | undefined): void {
    const flag = FLAGS.get(name);
    if (!flag) {
      const nearest = typed.startsWith('--') ? nearestName(name, [...FLAGS.keys()]) : undefined;
      throw new HintkitError(
        `Unknown flag ${typed}. ${nearest ? `Did you mean --${nearest}?` : 'See --help.'}`,
      );
    }
    const value = isInline && !typed.startsWith('--') ? given?.replace(/^=/, '') : given;
    if (!flag.value && value !== undefined) throw new HintkitError(`${typed} takes no value.`);
    const isMissing =
      value === undefined || (value === '' && flag.kind !== 'list') || (!isInline && /^-\D/.test(value));
    if (flag.value && isMissing) throw new HintkitError(`${typed} needs a value: ${typed} ${flag.value}.`);
    this.values.set(name, [...this.all(name), ...(value === undefined ? [] : [value])]);
  }
}

/** Splits at commas, but not at those inside a glob's braces. */
export function splitList(text: string): string[] {
  return text
    .split(/,(?![^{]*\})/)
    .map((item) => item.trim())
    .filter(Boolean);
}
