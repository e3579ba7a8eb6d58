import { HintkitError } from '../core/base/errors.ts';

/** Reads the values of `--rule`, each one or more `NAME:LEVEL`, as the option `rules`. */
export function parseRuleFlags(values: string[]): Record<string, unknown> | undefined {
  const entries = values
    .flatMap((value) => value.split(','))
    .map((entry): [string, unknown] => {
      const [, name, level = ''] = /^\s*([^\s:=]+)\s*[:=]\s*(\w+)\s*$/.exec(entry) ?? [];
      if (name === undefined)
        throw new HintkitError(`--rule takes NAME:LEVEL, such as no-debugger:warn, not "${entry}".`);
      return [name, /^\d$/.test(level) ? Number(level) : level];
    });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
