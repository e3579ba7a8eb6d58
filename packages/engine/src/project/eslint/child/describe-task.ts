import type { ESLint } from 'eslint';
import { remember } from '../../../core/base/memo.ts';
import type { RuleEntry } from '../rule-split.ts';
import type { LoadedEslint } from './load-eslint.ts';

/** What a linter's config says for one file. */
export interface FileRules {
  rules: Record<string, RuleEntry>;
  /** As in the package `globals`, such as `browser`. */
  environments: string[];
  /** Beside those of the environments. */
  globals: Record<string, unknown>;
  hasOwnParser?: boolean;
  /** ESLint's major version, on which some defaults depend. */
  version?: number;
}

export interface Description {
  /** Each distinct one. */
  configs: FileRules[];
  /** For each path, the index of its config; null where no part of the config is for such a file. */
  verdicts: (number | 'ignored' | null)[];
}

/** What ESLint works out for a file, from either kind of config. */
interface Calculated {
  rules?: FileRules['rules'];
  env?: Record<string, boolean>;
  globals?: FileRules['globals'];
  parser?: string | null;
  languageOptions?: { globals?: FileRules['globals'] };
}

/** A flat config spreads a thousand names where an `.eslintrc` says `browser`. */
function toFileRules(config: Calculated, loaded: LoadedEslint): FileRules {
  const lists = loaded.globalsLists();
  const { rules = {}, env = {}, parser, languageOptions } = config;
  const given = languageOptions?.globals ?? config.globals ?? {};
  const spread = Object.keys(lists).filter((list) =>
    Object.keys(lists[list]!).every((name) => name in given),
  );
  const own = Object.entries(given).filter(([name]) => !spread.some((list) => name in lists[list]!));
  const environments = [...Object.keys(env).filter((name) => env[name]), ...spread];
  return {
    rules,
    environments,
    globals: Object.fromEntries(own),
    hasOwnParser: Boolean(parser),
    version: loaded.major,
  };
}

/** Asks ESLint for the config of each path. No file need be there. */
export async function describeFiles(
  loaded: LoadedEslint,
  isFlat: boolean,
  paths: string[],
): Promise<Description> {
  const eslint = loaded.create();
  let forAllFiles: ESLint | undefined;
  // A flat config also calls a file ignored that none of its parts is for.
  const isIgnoredByPattern = async (path: string): Promise<boolean> =>
    !isFlat || (forAllFiles ??= loaded.create({ overrideConfig: { files: ['**/*.*'] } })).isPathIgnored(path);

  const configs: FileRules[] = [];
  const verdicts: Description['verdicts'] = [];
  const indexes = new Map<string, number>();
  for (const path of paths) {
    if (await eslint.isPathIgnored(path)) verdicts.push((await isIgnoredByPattern(path)) ? 'ignored' : null);
    else {
      const config = (await eslint.calculateConfigForFile(path)) as Calculated;
      const { rules, env, globals, parser, languageOptions } = config;
      const key = JSON.stringify([rules, env, globals, parser, languageOptions?.globals]);
      verdicts.push(remember(indexes, key, () => configs.push(toFileRules(config, loaded)) - 1));
    }
  }
  return { configs, verdicts };
}
