import {
  checkLintOptions,
  HintkitError,
  nearestName,
  OPTION_TABLE,
  type Globals,
  type LintOptions,
} from '@hintkit/engine';

/** `name=value`, or `name:value` as ant-jshint has it. */
const PAIR = /^([^=:]+?)\s*[=:]\s*(.*)$/s;

/** An option whose `=` was mistyped or left out, as in `noempty-true`. */
const MISTYPED_PAIR = /^([a-z]\w*?)[^a-z\d]?(true|false)$|^([a-z]\w*?)[^a-z\d](\w+)$/i;

function entriesOf(list: string): string[] {
  return list.split(',').flatMap((entry) => entry.trim() || []);
}

export function parseOptions(list: string): LintOptions {
  const options = Object.fromEntries(entriesOf(list).map(parseOption));
  checkLintOptions(options);
  return options;
}

function parseOption(entry: string): [string, unknown] {
  const [, name, value] = PAIR.exec(entry) ?? [];
  if (name === undefined || !value) throw badOption(entry, respell(name ?? entry));
  if (value === 'true' || value === 'false') return [name, value === 'true'];
  if (/^\d+$/.test(value)) return [name, Number(value)];

  // Any other word would switch the option on.
  const meant = nearestName(value.toLowerCase(), ['true', 'false']);
  if (meant) throw badOption(entry, `${name}=${meant}`);
  return [name, name === 'predef' ? [value] : value];
}

/** The pair that a word without its `=` was meant to be, if it starts with something like an option's name. */
export function respell(word: string): string | undefined {
  const [name = word, value = 'true'] = MISTYPED_PAIR.exec(word)?.slice(1).filter(Boolean) ?? [];
  const option = Object.hasOwn(OPTION_TABLE, name) ? name : nearestName(name, Object.keys(OPTION_TABLE));
  return option && `${option}=${value}`;
}

function badOption(entry: string, meant: string | undefined): HintkitError {
  const advice = meant ? `Did you mean "${meant}"?` : 'Write it as name=value.';
  return new HintkitError(`Bad option "${entry}". ${advice}`);
}

/** `writable` is what a name gets when it has neither `=true` nor `=false`. */
export function parseGlobals(list: string, writable: boolean): Globals {
  return Object.fromEntries(
    entriesOf(list).map((entry) => {
      const [, name = entry, value] = PAIR.exec(entry) ?? [];
      return [name, writable ? value !== 'false' : value === 'true'];
    }),
  );
}
