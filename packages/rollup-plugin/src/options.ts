import { createRequire } from 'node:module';
import { extname, resolve } from 'node:path';
import {
  bundlerFailOn,
  checkLintOptions,
  firstLineOf,
  hasModernConfig,
  HintkitError,
  isInstalled,
  kinds,
  lazy,
  SHARED_OPTIONS,
  splitOptions,
  type Formatter,
  type LintOptions,
  type OptionKinds,
  type ReporterSpec,
  type RunOptions,
  type SharedOptions,
} from '@hintkit/engine';

const pluginUtils = lazy<typeof import('@rollup/pluginutils')>('@rollup/pluginutils');

type Patterns = string | RegExp | readonly (string | RegExp)[];

interface PluginOptions extends SharedOptions {
  /** The modules to lint. Default: all scripts. */
  include?: Patterns;
  /** Modules to leave out, beside those in `node_modules`. */
  exclude?: Patterns;
  /** The same as `failOn: 'error'`. */
  throwOnError?: boolean;
  /** The same as `failOn: 'warning'`. */
  throwOnWarning?: boolean;
  /** A JSHint reporter to take the place of the build warnings. */
  reporter?: ReporterSpec;
  /** Takes the place of the build warnings: a reporter's name, or a function that returns text. */
  formatter?: string | Formatter;
}

/** The plugin's options, and lint options to lay over each file's config. */
export type Options = PluginOptions & LintOptions;

const patterns = kinds.oneOrMore(
  kinds.kind('a glob or a RegExp', (value) => typeof value === 'string' || value instanceof RegExp),
);

const OPTIONS: OptionKinds<PluginOptions> = {
  ...SHARED_OPTIONS,
  include: patterns,
  exclude: patterns,
  throwOnError: kinds.flag,
  throwOnWarning: kinds.flag,
  reporter: kinds.reporter,
  formatter: kinds.either(kinds.string, kinds.callback),
};

const SCRIPT = /\.([cm]?[jt]s|[jt]sx|vue)$/;
const NEWER_COMPONENT = /\.(?:svelte|astro)$/;

export interface Settings extends PluginOptions {
  runOptions: RunOptions;
}

export function readOptions(given: Options | string | undefined): Settings {
  const [options, config] = splitOptions(typeof given === 'string' ? optionsAt(given) : given, OPTIONS);
  checkLintOptions(config, OPTIONS);

  const [shared] = splitOptions(options, SHARED_OPTIONS);
  const { throwOnError: onError, throwOnWarning: onWarning, maxWarnings, formatter } = options;
  return {
    ...options,
    runOptions: {
      ...shared,
      config,
      failOn: options.failOn ?? bundlerFailOn({ onError, onWarning, maxWarnings }),
      reporter: options.reporter ?? (typeof formatter === 'string' ? formatter : undefined),
    },
  };
}

/** A script exports the options. Any other file is a config. */
function optionsAt(path: string): unknown {
  if (!SCRIPT.test(path)) return { configFile: path };
  try {
    const exported = createRequire(import.meta.url)(resolve(path)) as { default?: unknown };
    return exported.default ?? exported;
  } catch (error) {
    throw new HintkitError(`Cannot load the options in ${path}: ${firstLineOf(error)}`);
  }
}

/** A broad `include` such as `src/**` takes in neither styles nor packages: it has to spell out what is unusual. */
export function createSelector(
  { include, exclude, runOptions }: Settings,
  cwd: string,
): (file: string) => boolean {
  const matches =
    include || exclude ? pluginUtils().createFilter(include, exclude, { resolve: cwd }) : () => true;
  const spelled = new Set(String(include ?? '').match(/\w+/g));
  // A build that passes under a config for JSHint is to go on passing.
  return (file) =>
    (SCRIPT.test(file) ||
      spelled.has(extname(file).slice(1)) ||
      (NEWER_COMPONENT.test(file) && hasModernConfig(file, runOptions, cwd))) &&
    (!isInstalled(file, cwd) || spelled.has('node_modules')) &&
    matches(file);
}
