import { basename, dirname, resolve } from 'node:path';
import { HintkitError } from '../../core/base/errors.ts';
import { isRecord } from '../../core/base/is-object.ts';
import { remember } from '../../core/base/memo.ts';
import { mismatchWith } from '../../core/base/schema.ts';
import type { Disk } from '../../files/disk.ts';
import { createMatcher, splitNegation } from '../../files/glob.ts';
import { parseJsonWithComments } from '../../files/json.ts';
import type { FileRules } from '../eslint/child/describe-task.ts';
import { levelOf, type RuleEntry } from '../eslint/rule-split.ts';
import { anyOf, unanchored } from './globs.ts';
import type { Source, Verdict } from './source.ts';

export const OXLINT_CONFIG = '.oxlintrc.json';

interface Block {
  files?: string[];
  rules?: FileRules['rules'];
  env?: Record<string, boolean>;
  globals?: FileRules['globals'];
}

interface Config extends Block {
  extends?: string[];
  overrides?: Block[];
  categories?: Record<string, unknown>;
  ignorePatterns?: string[];
}

const STRINGS = { type: 'array', items: { type: 'string' } };
const BLOCK = {
  files: STRINGS,
  rules: { type: 'object' },
  env: { type: 'object' },
  globals: { type: 'object' },
};
const SHAPE = {
  ...BLOCK,
  extends: STRINGS,
  ignorePatterns: STRINGS,
  categories: { type: 'object' },
  overrides: { type: 'array', items: { type: 'object' } },
};

const LEVELS = new Map<unknown, string>([
  ['allow', 'off'],
  ['deny', 'error'],
]);

/** oxlint has its own names for some levels and plugins. */
function inEslintTerms([name, entry]: [string, RuleEntry]): [string, RuleEntry] {
  const [level, ...options] = [entry].flat();
  const rule = name
    .replace(/^eslint\//, '')
    .replace(/^typescript(?:-eslint)?\//, '@typescript-eslint/')
    .replace(/^react(?:_hooks)?\/(?=exhaustive-deps|rules-of-hooks)/, 'react-hooks/');
  return [rule, [LEVELS.get(level) ?? level, ...options]];
}

function toFileRules(blocks: Block[]): FileRules {
  const env = Object.fromEntries(blocks.flatMap((block) => Object.entries(block.env ?? {})));
  return {
    rules: Object.fromEntries(blocks.flatMap(({ rules = {} }) => Object.entries(rules).map(inEslintTerms))),
    environments: Object.keys(env).filter((name) => env[name]),
    globals: Object.fromEntries(blocks.flatMap(({ globals = {} }) => Object.entries(globals))),
  };
}

/** An `.oxlintrc.json` in the working folder. It is data, so oxlint is not asked. */
export class OxlintSource implements Source {
  readonly tool = 'oxlint';
  readonly names = [OXLINT_CONFIG];
  readonly fileGlobs: string[];
  readonly ignoreGlobs: string[];
  readonly scopeGlobs = [];
  readonly notes: string[] = [];
  private readonly configs: Config[];
  private readonly overrides: Block[];

  constructor(private readonly disk: Disk) {
    this.configs = this.read(resolve(disk.cwd, OXLINT_CONFIG), []);
    this.overrides = this.configs
      .flatMap(({ overrides = [] }) => overrides)
      .filter(({ files }) => files?.length);
    this.fileGlobs = this.overrides.map(({ files }) => anyOf(files!.map((glob) => unanchored('', glob))));
    const ignored = this.configs.at(-1)!.ignorePatterns ?? [];
    this.ignoreGlobs = ignored
      .map(splitNegation)
      .map(({ negated, glob }) => (negated ? '!' : '') + unanchored('', glob));

    const categories = Object.entries(this.configs.at(-1)!.categories ?? {}).map(inEslintTerms);
    const wider = categories.filter(([name, entry]) => name !== 'correctness' && levelOf(entry) !== 'off');
    if (wider.length > 0)
      this.notes.push(
        `Only the rules that ${OXLINT_CONFIG} names were carried over, and not its categories ${wider.map(([name]) => name).join(', ')}.`,
      );
  }

  verdictsOf(paths: string[]): Verdict[] {
    const known = new Map<string, FileRules>();
    const blocks = this.fileGlobs.map((glob) => this.matcherOf(glob));
    const ignores = this.ignoreGlobs
      .map(splitNegation)
      .map(({ negated, glob }) => ({ negated, matches: this.matcherOf(glob.replace(/\/$/, '')) }));
    return paths.map((path) => {
      const ways = path.split('/').map((_, depth, names) => names.slice(0, depth + 1).join('/'));
      if (ignores.findLast(({ matches }) => ways.some(matches))?.negated === false) return 'ignored';
      const applies = blocks.map((matches) => matches(path));
      return remember(known, applies.join(), () =>
        toFileRules([...this.configs, ...this.overrides.filter((_, index) => applies[index])]),
      );
    });
  }

  isRunOn = (): boolean => true;

  private matcherOf(glob: string): (path: string) => boolean {
    const matches = createMatcher(glob.replace(/^\.\//, ''));
    return (path) => matches(glob.includes('/') ? path : basename(path), this.disk.cwd);
  }

  /** A config after those that it extends. */
  private read(path: string, heirs: string[]): Config[] {
    const name = this.disk.show(path);
    if (heirs.includes(path)) throw new HintkitError(`${name} extends itself.`);
    const config = parseJsonWithComments(this.disk.readText(path, "oxlint's config"), name) ?? {};
    const check = (value: unknown, shape: Record<string, object>): void => {
      const known = isRecord(value)
        ? Object.fromEntries(Object.entries(value).filter(([key]) => key in shape))
        : value;
      const fault = mismatchWith({ type: 'object', properties: shape }, known, name);
      if (fault) throw new HintkitError(`Can't carry over oxlint's config: ${fault}`);
    };
    check(config, SHAPE);
    const { extends: parents = [], overrides = [] } = config as Config;
    for (const block of overrides) check(block, BLOCK);
    return [
      ...parents.flatMap((parent) => this.read(resolve(dirname(path), parent), [...heirs, path])),
      config,
    ];
  }
}
