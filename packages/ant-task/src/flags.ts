import { parseArgs } from 'node:util';
import {
  checkSessionOptions,
  firstLineOf,
  HintkitError,
  nearestName,
  parseRuleFlags,
  type RunOptions,
} from '@hintkit/engine';

export const USAGE = `Usage: hintkit-ant [FLAGS] FILE... [OPTIONS [GLOBALS]]
       hintkit-ant [FLAGS] [OPTIONS [GLOBALS]] FILE...

OPTIONS and GLOBALS are lists such as curly=true,undef=true and jQuery=false.
With neither, and no --config, each file's .jshintrc is looked up.

Config:   --config FILE, --lookup, --options-file FILE, --fallback-options LIST,
          --globals LIST, --globals-file FILE, --rule NAME:LEVEL
Files:    --files-from FILE, --exclude-path FILE, --gitignore, --extract MODE,
          --source-maps, --fix
Reports:  --reporter NAME, --report NAME:FILE, --history FILE, --report-unused-directives
Failing:  --fail-on LEVEL, --max-warnings N, --max-suppressions N, --status-file FILE,
          --baseline FILE, --update-baseline, --prune-baseline
Speed:    --no-cache, --cache-location FOLDER, --workers N

Exits with 0 when the files are clean, 1 on findings, and 3 when it cannot run.`;

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;

const FLAGS = {
  config: text,
  lookup: flag,
  'options-file': text,
  'fallback-options': text,
  rule: { type: 'string', multiple: true },
  globals: text,
  'globals-file': text,
  'files-from': text,
  'exclude-path': text,
  gitignore: flag,
  extract: text,
  'source-maps': flag,
  fix: flag,
  reporter: text,
  report: { type: 'string', multiple: true },
  history: text,
  'report-unused-directives': flag,
  'status-file': text,
  'fail-on': text,
  'max-warnings': text,
  'max-suppressions': text,
  baseline: text,
  'update-baseline': flag,
  'prune-baseline': flag,
  'no-cache': flag,
  'cache-location': text,
  workers: text,
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Parsed = ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>>;
export type Flags = Parsed['values'];

export function parseFlags(given: string[]): Parsed {
  // A list of options may start with a switch such as `-W033=true`. A blank keeps it from reading as a flag.
  const args = given.map((arg) => arg.replace(/^-[A-Z]\w+/, ' $&'));
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option' || Object.hasOwn(FLAGS, token.name)) continue;
    const nearest = nearestName(token.name, Object.keys(FLAGS));
    throw new HintkitError(
      `Unknown flag ${args[token.index]}. ${nearest ? `Did you mean --${nearest}?` : 'See --help.'}`,
    );
  }
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new HintkitError(firstLineOf(error));
  }
}

export function sessionOptionsOf(flags: Flags): RunOptions {
  const count = (value?: string): unknown => (value && /^\d+$/.test(value) ? Number(value) : value);
  const options: unknown = {
    rules: parseRuleFlags(flags.rule ?? []),
    excludePath: flags['exclude-path'],
    gitignore: flags.gitignore,
    extract: flags.extract,
    sourceMaps: flags['source-maps'],
    fix: flags.fix,
    reportUnusedDirectives: flags['report-unused-directives'],
    failOn: flags['fail-on'],
    maxWarnings: count(flags['max-warnings']),
    maxSuppressions: count(flags['max-suppressions']),
    baseline: flags.baseline,
    updateBaseline: flags['update-baseline'],
    pruneBaseline: flags['prune-baseline'],
    cache: !flags['no-cache'],
    cacheLocation: flags['cache-location'],
    workers: count(flags.workers),
  };
  checkSessionOptions(options, (name) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`);
  return options;
}
