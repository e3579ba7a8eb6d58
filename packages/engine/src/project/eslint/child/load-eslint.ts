import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import type { ESLint } from 'eslint';
import { HintkitError } from '../../../core/base/errors.ts';
import { isEslintInstalled, type EslintSetup } from '../find-setup.ts';

const OLDEST_MAJOR = 8;

type EslintClass = typeof ESLint;

/** What the packages of all the versions export. */
interface EslintPackage {
  ESLint?: EslintClass;
  loadESLint?: (options: { useFlatConfig: boolean }) => Promise<EslintClass>;
}

export interface LoadedEslint {
  major: number;
  /** The options differ between the two kinds of config. */
  create(options?: object): ESLint;
  hasCoreRule(name: string): boolean;
  /** The project's version of the package `globals`. */
  globalsLists(): Record<string, object>;
}

function majorInstalledFor(require: NodeJS.Require, setup: EslintSetup): number {
  if (!isEslintInstalled(setup))
    throw new HintkitError(
      `ESLint is not installed for ${basename(setup.configFile)}. Install the project's packages, or remove "eslint": true from hintkit's config.`,
    );
  const { version } = require('eslint/package.json') as { version: string };
  const major = Number.parseInt(version, 10);
  if (major >= OLDEST_MAJOR) return major;
  throw new HintkitError(
    `ESLint ${version} is too old: hintkit works with version ${OLDEST_MAJOR} and later.`,
  );
}

/** The project's own ESLint, in the class that reads its kind of config. */
export async function loadEslint(setup: EslintSetup): Promise<LoadedEslint> {
  const { root, isFlat, configFile } = setup;
  const require = createRequire(join(root, 'package.json'));
  const major = majorInstalledFor(require, setup);
  const unsupported = (): { FlatESLint?: EslintClass; builtinRules: Map<string, unknown> } =>
    require('eslint/use-at-your-own-risk') as ReturnType<typeof unsupported>;
  const { ESLint: own, loadESLint } = require('eslint') as EslintPackage;
  const Class =
    (await loadESLint?.({ useFlatConfig: isFlat })) ??
    (isFlat && major === 8 ? unsupported().FlatESLint : own);
  if (!Class || (!isFlat && Class.configType === 'flat'))
    throw new HintkitError(`The installed ESLint ${major} can't read ${basename(configFile)}.`);
  return {
    major,
    create: (options) => new Class({ cwd: root, ...options }),
    hasCoreRule: (name) => unsupported().builtinRules.has(name),
    globalsLists() {
      try {
        return require('globals') as Record<string, object>;
      } catch {
        return {};
      }
    },
  };
}
