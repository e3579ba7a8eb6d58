import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { HintkitError } from '../../core/base/errors.ts';
import type { LintOptions } from '../../core/base/lint-types.ts';
import { PRESETS } from '../../core/options/presets.ts';
import type { Disk } from '../../files/disk.ts';
import { isRecord, isStringList, parseJsonWithComments } from '../../files/json.ts';
import { findInherited } from './locate.ts';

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

interface Origin {
  source: string;
  folder: string;
  /** The files that led here through `extends`, ending with this one. Empty for an inline config. */
  chain: string[];
  /** The folder of the config at the start of the chain. */
  startFolder: string;
}

/** Keys that are for editors, or that JSHint's plugins leave in a config. */
const INERT_KEYS = ['$schema', 'dirname'];

/** Reads configs, and all that they extend, into layers. */
export class LayerReader {
  constructor(private readonly disk: Disk) {}

  fromFile(path: string, from?: Origin): Layer[] {
    const source = this.disk.show(path);
    const chain = [...(from?.chain ?? []), path];
    if (from?.chain.includes(path)) {
      const cycle = chain.map((file) => this.disk.show(file)).join(' -> ');
      throw new HintkitError(`The "extends" of these configs form a cycle: ${cycle}.`);
    }
    const parsed = parseJsonWithComments(this.disk.readText(path, 'the config'), source);
    if (parsed === undefined) return [{ source, folder: dirname(path), options: {}, overrides: [] }];
    const config = basename(path) === 'package.json' && isRecord(parsed) ? parsed.jshintConfig : parsed;
    if (!isRecord(config)) {
      const what = config === parsed ? 'a config' : '"jshintConfig"';
      throw new HintkitError(`${source}: ${what} must be a JSON object, such as { "undef": true }.`);
    }
    const folder = dirname(path);
    return this.expand(config, { source, folder, chain, startFolder: from?.startFolder ?? folder });
  }

  fromObject(config: LintOptions, source: string): Layer[] {
    const folder = resolve(this.disk.cwd, typeof config.dirname === 'string' ? config.dirname : '.');
    return this.expand(config, { source, folder, chain: [], startFolder: folder });
  }

  /** A `prereq` file, from the first of the folders that has it. */
  findPrereq(name: string, folders: string[]): string[] {
    const found = folders.map((folder) => resolve(folder, name)).find((path) => this.disk.hasFile(path));
    return found ? [found] : [];
  }

  private expand({ extends: parents = false, overrides = {}, ...own }: LintOptions, origin: Origin): Layer[] {
    if (!isRecord(overrides))
      throw wrong(origin, '"overrides" must be an object of patterns and their options');
    const inherited = [parents].flat().flatMap((parent) => {
      if (parent === false || parent === null || parent === '') return [];
      const preset = PRESETS.get(parent);
      if (preset) return { source: parent as string, folder: origin.folder, options: preset, overrides: [] };
      return this.fromFile(this.findParent(parent, origin), origin);
    });
    const layer = this.toLayer(own, origin);
    for (const [pattern, options] of Object.entries(overrides)) {
      if (!isRecord(options)) throw wrong(origin, `the override "${pattern}" must be an object of options`);
      const source = `${origin.source}, override "${pattern}"`;
      layer.overrides.push({ pattern, layer: this.toLayer(options, { ...origin, source }) });
    }
    return [...inherited, layer];
  }

  private toLayer(config: LintOptions, origin: Origin): Layer {
    const options = Object.fromEntries(
      Object.entries(config).filter(([key, value]) => value !== undefined && !INERT_KEYS.includes(key)),
    );
    if ('globals' in options) options.globals = toGlobals(options.globals, origin);
    if ('gitignore' in options && typeof options.gitignore !== 'boolean')
      throw wrong(origin, '"gitignore" must be true or false');
    if ('rules' in options && !isRecord(options.rules))
      throw wrong(origin, '"rules" must be an object, such as { "no-debugger": "warn" }');
    if (options.baseline && typeof options.baseline === 'string')
      options.baseline = resolve(origin.folder, options.baseline);
    else if ('baseline' in options && options.baseline !== false)
      throw wrong(origin, '"baseline" must be a path, or false');
    if ('prereq' in options) {
      // JSHint looks for an inherited prereq beside the config that inherits it.
      const folders = [origin.folder, origin.startFolder];
      options.prereq = listOf(options, 'prereq', origin).flatMap((name) => this.findPrereq(name, folders));
    }
    if ('modules' in options) {
      options.modules = listOf(options, 'modules', origin).map((name) => this.findModule(name, origin));
    }
    return {
      source: origin.source,
      file: origin.chain.at(-1),
      folder: origin.folder,
      options,
      overrides: [],
    };
  }

  private findParent(name: unknown, origin: Origin): string {
    if (name === true || name === 'true') {
      return findInherited(this.disk, origin.chain.at(-1) ?? join(origin.folder, 'package.json'));
    }
    if (typeof name !== 'string')
      throw wrong(origin, '"extends" must be true, a path, a package or a list of them');

    if (name.startsWith('hintkit:'))
      throw wrong(origin, `there is no preset "${name}", only ${[...PRESETS.keys()].join(' and ')}`);
    const path = resolve(origin.folder, name);
    const found = this.disk.hasFile(path) ? path : this.findPackagedConfig(name, origin.folder);
    if (!found)
      throw wrong(origin, `can't find "${name}", which it extends, as a file or an installed package`);
    return found;
  }

  private findPackagedConfig(name: string, folder: string): string | undefined {
    if (/^\.\.?([/\\]|$)/.test(name) || isAbsolute(name)) return undefined;
    const entry = resolveFrom(folder, name);
    if (entry && !/\.[cm]?js$/.test(entry)) return entry;

    const inPackage = (file: string): string | undefined =>
      this.disk.findUp(folder, join('node_modules', name, file));
    return inPackage('') ?? inPackage('.jshintrc') ?? inPackage('jshintrc.json') ?? inPackage('package.json');
  }

  private findModule(name: string, origin: Origin): string {
    const path = resolve(origin.folder, name);
    const found = this.disk.hasFile(path)
      ? path
      : (resolveFrom(origin.folder, path) ?? resolveFrom(origin.folder, name));
    if (!found) throw wrong(origin, `can't find the module "${name}"`);
    return found;
  }
}

function resolveFrom(folder: string, request: string): string | undefined {
  try {
    const found = createRequire(join(folder, 'package.json')).resolve(request);
    return isAbsolute(found) ? found : undefined;
  } catch {
    return undefined;
  }
}

function listOf(options: LintOptions, key: string, origin: Origin): string[] {
  const list = [options[key] ?? []].flat();
  if (!isStringList(list)) throw wrong(origin, `"${key}" must be a list of paths`);
  return list;
}

function toGlobals(value: unknown, origin: Origin): Record<string, boolean> {
  if (isStringList(value)) return Object.fromEntries(value.map((name) => [name, true]));
  if (!value) return {};
  if (!isRecord(value)) throw wrong(origin, '"globals" must be an object, such as { "jQuery": false }');
  const isWritable = (access: unknown): boolean =>
    typeof access === 'string' ? /^(true|write?able)$/.test(access) : Boolean(access);
  return Object.fromEntries(Object.entries(value).map(([name, access]) => [name, isWritable(access)]));
}

function wrong({ source }: Origin, problem: string): HintkitError {
  return new HintkitError(`${source}: ${problem}.`);
}
