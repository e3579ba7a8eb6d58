// Reads a config as the command line does, for a file that stands alone beside it.
import { parse, printParseErrorCode } from 'jsonc-parser';
import picomatch from 'picomatch/posix';
import { HintkitError } from '../core/base/errors.ts';
import { isRecord } from '../core/base/is-object.ts';
import type { Globals, LintOptions } from '../core/base/lint-types.ts';
import { readRules } from '../core/lint/read-rules.ts';
import { RECOMMENDED } from '../core/options/presets.ts';
import { parseJsonc } from '../files/jsonc.ts';
import { configError, expandConfig, type ConfigFiles, type Layer } from '../project/config/expand.ts';
import { applyOverride, mergeLayers, overridesByPattern } from '../project/config/merge.ts';
import { valueNotices } from '../project/config/value-notices.ts';

export interface LoneConfig {
  options: LintOptions;
  globals: Globals;
  notices: string[];
}

const ORIGIN = { source: '.jshintrc', folder: '', startFolder: '', chain: [] };

const NEED_OTHER_FILES = ['baseline', 'prereq', 'modules', 'imports', 'scripts', 'eslint'];

const NO_FILES: ConfigFiles = {
  readParent(name, origin) {
    const problem = `there is no other file here, so "extends" takes only presets, not ${JSON.stringify(name)}`;
    throw configError(origin, problem);
  },
  resolvePaths: (options) => options,
};

/** A blank text stands for having no config. What is wrong with any other is thrown as a `HintkitError`. */
export function readLoneConfig(text: string, filename: string): LoneConfig {
  const written = text.trim() ? parseConfig(text) : undefined;
  const layers = expandConfig(written ?? RECOMMENDED, ORIGIN, NO_FILES);
  const overrides = [...overridesByPattern(layers)]
    .filter(([pattern]) => pattern && picomatch(pattern, { nocase: true, dot: true })(filename))
    .map(([, group]) => group);
  const applied = [...layers, ...overrides.flat()];
  applied.forEach(validateRules);

  const merged = overrides.map(mergeLayers).reduce(applyOverride, mergeLayers(layers));
  const { globals = {}, ...options } = merged;
  for (const key of ['baseline', 'prereq', 'modules', 'gitignore']) delete options[key];
  // What a preset brings is not worth a notice.
  const unused = NEED_OTHER_FILES.filter((key) => (key in RECOMMENDED ? written : merged)?.[key]).map(
    (key) => `"${key}" has no effect here, as there is no other file.`,
  );
  return { options, globals: globals as Globals, notices: [...applied.flatMap(valueNotices), ...unused] };
}

function parseConfig(text: string): LintOptions {
  const parsed = parseJsonc(text, ORIGIN.source, () => ({ parse, printParseErrorCode }));
  if (parsed === undefined || isRecord(parsed)) return parsed ?? {};
  throw configError(ORIGIN, 'a config must be a JSON object, such as { "undef": true }');
}

function validateRules(layer: Layer): void {
  const [fault] = layer.options.rules ? readRules(layer.options.rules, false).faults : [];
  if (fault) throw new HintkitError(`${layer.source}: ${fault}`);
}
