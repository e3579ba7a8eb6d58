import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { HintkitError } from '../../core/base/errors.ts';
import type { LintOptions } from '../../core/base/lint-types.ts';
import type { Disk } from '../../files/disk.ts';
import { isRecord, isStringList, parseJsonWithComments } from '../../files/json.ts';
import { configError, expandConfig, type ConfigFiles, type Layer, type Origin } from './expand.ts';
import { findInherited } from './locate.ts';

export type { Layer };

/** Reads configs, and all that they extend, into layers. */
export class LayerReader implements ConfigFiles {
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
    return expandConfig(config, { source, folder, chain, startFolder: from?.startFolder ?? folder }, this);
  }

  fromObject(config: LintOptions, source: string): Layer[] {
    const folder = resolve(this.disk.cwd, typeof config.dirname === 'string' ? config.dirname : '.');
    return expandConfig(config, { source, folder, chain: [], startFolder: folder }, this);
  }

  /** A `prereq` file, from the first of the folders that has it. */
  findPrereq(name: string, folders: string[]): string[] {
    const found = folders.map((folder) => resolve(folder, name)).find((path) => this.disk.hasFile(path));
    return found ? [found] : [];
  }

  readParent(name: string | true, origin: Origin): Layer[] {
    return this.fromFile(this.findParent(name, origin), origin);
  }

  resolvePaths({ ...options }: LintOptions, origin: Origin): LintOptions {
    if (options.baseline && typeof options.baseline === 'string')
      options.baseline = resolve(origin.folder, options.baseline);
    else if ('baseline' in options && options.baseline !== false)
      throw configError(origin, '"baseline" must be a path, or false');
    if ('prereq' in options) {
      // JSHint looks for an inherited prereq beside the config that inherits it.
      const folders = [origin.folder, origin.startFolder];
      options.prereq = listOf(options, 'prereq', origin).flatMap((name) => this.findPrereq(name, folders));
    }
    if ('modules' in options) {
      options.modules = listOf(options, 'modules', origin).map((name) => this.findModule(name, origin));
    }
    return options;
  }

  private findParent(name: string | true, origin: Origin): string {
    if (name === true)
      return findInherited(this.disk, origin.chain.at(-1) ?? join(origin.folder, 'package.json'));
    const path = resolve(origin.folder, name);
    const found = this.disk.hasFile(path) ? path : this.findPackagedConfig(name, origin.folder);
    if (!found)
      throw configError(origin, `can't find "${name}", which it extends, as a file or an installed package`);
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
    if (!found) throw configError(origin, `can't find the module "${name}"`);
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
  if (!isStringList(list)) throw configError(origin, `"${key}" must be a list of paths`);
  return list;
}
