// Turns a parsed config into layers. It reads no file itself, so that a browser can use it too.
import { HintkitError } from '../../core/base/errors.ts';
import { isRecord, isStringList } from '../../core/base/is-object.ts';
import type { LintOptions } from '../../core/base/lint-types.ts';
import { PRESETS } from '../../core/options/presets.ts';

/** What one config says by itself. A file's config is a list of layers, of which later ones win. */
export interface Layer {
  /** Names it to the user: a file, or an option of the run. */
  source: string;
  /** The config file that holds it, if one does. */
  file?: string | undefined;
  /** Where its relative paths and patterns start. */
  folder: string;
  /** `globals` is an object, and `baseline`, `prereq` and `modules` hold absolute paths. */
  options: LintOptions;
  overrides: { pattern: string; layer: Layer }[];
  /** Its keys replace those of the layers before it, and are not merged with them. */
  replaces?: boolean;
}

export interface Origin {
  source: string;
  folder: string;
  /** The files that led here through `extends`, ending with this one. Empty for an inline config. */
  chain: string[];
  /** The folder of the config at the start of the chain. */
  startFolder: string;
}

/** Follows what a config says about other files. */
export interface ConfigFiles {
  /** The layers of a config that `extends` names. `true` names the nearest one above. */
  readParent(name: string | true, origin: Origin): Layer[];
  /** The options, with the files that `baseline`, `prereq` and `modules` name. */
  resolvePaths(options: LintOptions, origin: Origin): LintOptions;
}

/** Keys that are for editors, or that JSHint's plugins leave in a config. */
const INERT_KEYS = ['$schema', 'dirname'];

/** The layers of all that a config extends, and then its own. */
export function expandConfig(config: LintOptions, origin: Origin, files: ConfigFiles): Layer[] {
  const { extends: parents = false, overrides = {}, ...own } = config;
  if (!isRecord(overrides))
    throw configError(origin, '"overrides" must be an object of patterns and their options');
  const inherited = [parents].flat().flatMap((parent) => inherit(parent, origin, files));
  const layer = toLayer(own, origin, files);
  for (const [pattern, options] of Object.entries(overrides)) {
    if (!isRecord(options))
      throw configError(origin, `the override "${pattern}" must be an object of options`);
    const source = `${origin.source}, override "${pattern}"`;
    layer.overrides.push({ pattern, layer: toLayer(options, { ...origin, source }, files) });
  }
  return [...inherited, layer];
}

function inherit(parent: unknown, origin: Origin, files: ConfigFiles): Layer[] {
  if (parent === false || parent === null || parent === '') return [];
  if (parent === true || parent === 'true') return files.readParent(true, origin);
  if (typeof parent !== 'string')
    throw configError(origin, '"extends" must be true, a path, a package or a list of them');
  if (!parent.startsWith('hintkit:')) return files.readParent(parent, origin);

  const options = PRESETS.get(parent);
  if (options) return [{ source: parent, folder: origin.folder, options, overrides: [] }];
  throw configError(origin, `there is no preset "${parent}", only ${[...PRESETS.keys()].join(' and ')}`);
}

function toLayer(config: LintOptions, origin: Origin, files: ConfigFiles): Layer {
  const options = Object.fromEntries(
    Object.entries(config).filter(([key, value]) => value !== undefined && !INERT_KEYS.includes(key)),
  );
  if ('globals' in options) options.globals = toGlobals(options.globals, origin);
  if ('gitignore' in options && typeof options.gitignore !== 'boolean')
    throw configError(origin, '"gitignore" must be true or false');
  if ('rules' in options && !isRecord(options.rules))
    throw configError(origin, '"rules" must be an object, such as { "no-debugger": "warn" }');
  return {
    source: origin.source,
    file: origin.chain.at(-1),
    folder: origin.folder,
    options: files.resolvePaths(options, origin),
    overrides: [],
  };
}

function toGlobals(value: unknown, origin: Origin): Record<string, boolean> {
  if (isStringList(value)) return Object.fromEntries(value.map((name) => [name, true]));
  if (!value) return {};
  if (!isRecord(value)) throw configError(origin, '"globals" must be an object, such as { "jQuery": false }');
  const isWritable = (access: unknown): boolean =>
    typeof access === 'string' ? /^(true|write?able)$/.test(access) : Boolean(access);
  return Object.fromEntries(Object.entries(value).map(([name, access]) => [name, isWritable(access)]));
}

export function configError({ source }: Pick<Origin, 'source'>, problem: string): HintkitError {
  return new HintkitError(`${source}: ${problem}.`);
}
