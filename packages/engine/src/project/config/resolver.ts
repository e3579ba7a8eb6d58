import { dirname, resolve } from 'node:path';
import type { Globals, LintOptions, LintSettings } from '../../core/base/lint-types.ts';
import { remember } from '../../core/base/memo.ts';
import { RECOMMENDED } from '../../core/options/presets.ts';
import type { Disk } from '../../files/disk.ts';
import type { SessionOptions } from '../session-options.ts';
import { LayerReader, type Layer } from './layers.ts';
import { ConfigLocator } from './locate.ts';
import { applyOverride, mergeLayers } from './merge.ts';
import { loadModule, type LoadedModule } from './modules.ts';
import { compileOverrides, type Override } from './overrides.ts';
import { valueNotices } from './value-notices.ts';

/** The effective config of a file. Files that are configured alike share one object. */
export interface FileConfig {
  /** The config file that was found or named. */
  file: string | undefined;
  /** All that went into it, weakest first. */
  layers: Layer[];
  options: LintOptions;
  globals: Globals;
  /** The path of its baseline. */
  baseline: string | undefined;
  prereq: { path: string; text: string }[];
  modules: LoadedModule[];
}

const DEFAULT_SOURCE = 'the default without a config';

/** Is it what a file gets that has no config of any kind? */
export const isDefault = ({ layers }: FileConfig): boolean =>
  layers.some(({ source }) => source === DEFAULT_SOURCE);

export function settingsOf({ options, globals, prereq, modules }: FileConfig, path: string): LintSettings {
  return { options, globals, modules, prereq: prereq.map(({ text }) => text), filename: path };
}

/** A config before `overrides` have set files apart. */
interface SharedConfig {
  file: string | undefined;
  layers: Layer[];
  overridesOf: (path: string) => Override[];
  /** What the host lays over all else. */
  hostLayers: Layer[];
  /** Do walks skip what git ignores, unless the run says otherwise? */
  gitignore: boolean;
  extraPrereq: string[];
  /** Every prereq that a file could get. */
  prereqPaths: Set<string>;
  variants: Map<string, FileConfig>;
}

/** Answers which config a file has, reading each config file and visiting each folder once. */
export class ConfigResolver {
  private readonly reader: LayerReader;
  private readonly locator: ConfigLocator;
  private readonly byFolder = new Map<string, SharedConfig>();
  private readonly byFile = new Map<string | undefined, SharedConfig>();

  constructor(
    private readonly disk: Disk,
    private readonly options: SessionOptions,
  ) {
    this.reader = new LayerReader(disk);
    this.locator = new ConfigLocator(disk);
  }

  configOf(path: string): FileConfig {
    const shared = this.sharedConfigOf(dirname(path));
    const overrides = shared.overridesOf(path);
    // A file is no prereq of itself: it would redefine all its own names.
    const variant = overrides.map(({ order }) => order).join() + (shared.prereqPaths.has(path) ? path : '');
    return remember(shared.variants, variant, () => this.build(shared, overrides, path));
  }

  /** Do walks skip what git ignores in this folder? It gives no notice and no error, as nothing may be linted there. */
  followsGit(folder: string): boolean {
    try {
      return this.options.gitignore ?? this.readOnce(this.findFile(folder)).gitignore;
    } catch {
      return false;
    }
  }

  /** Reads the configs that the options name, so that a broken one fails even a run over no files. */
  checkNamedConfigs(): void {
    if (this.options.configFile !== undefined) this.sharedConfigOf(this.disk.cwd);
  }

  private sharedConfigOf(folder: string): SharedConfig {
    return remember(this.byFolder, folder, () => {
      const { configFile, lookup = true } = this.options;
      if (lookup && configFile === undefined) this.locator.noteSurprises(folder);
      return this.readOnce(this.findFile(folder));
    });
  }

  private readOnce(file: string | undefined): SharedConfig {
    return remember(this.byFile, file, () => this.read(file));
  }

  private findFile(folder: string): string | undefined {
    const { configFile, lookup = true } = this.options;
    if (configFile !== undefined) return resolve(this.disk.cwd, configFile);
    return lookup ? this.locator.locate(folder) : undefined;
  }

  private read(file: string | undefined): SharedConfig {
    const { cwd } = this.disk;
    const { baseConfigFile, fallbackConfig, globals, rules, prereq = [] } = this.options;
    const layers = [
      ...(baseConfigFile === undefined ? [] : this.reader.fromFile(resolve(cwd, baseConfigFile))),
      ...(file === undefined ? [] : this.reader.fromFile(file)),
      ...this.readInline(),
    ];
    const gitignore = layers.length === 0 || mergeLayers(layers).gitignore === true;
    if (layers.length === 0)
      layers.push(...this.reader.fromObject(fallbackConfig ?? RECOMMENDED, DEFAULT_SOURCE));

    const startFolders = [file === undefined ? (layers.at(-1)?.folder ?? cwd) : dirname(file), cwd];
    const overridesOf = compileOverrides(layers, startFolders);
    const hostLayers = [
      ...(globals ? this.reader.fromObject({ globals }, 'the host') : []),
      ...(rules ? this.reader.fromObject({ rules }, 'the rules of this run') : []),
    ];
    const extraPrereq = prereq.flatMap((name) => this.reader.findPrereq(name, startFolders));
    const everyLayer = [...layers, ...layers.flatMap(({ overrides }) => overrides.map(({ layer }) => layer))];
    const prereqPaths = new Set([
      ...everyLayer.flatMap(({ options }) => pathsIn(options.prereq)),
      ...extraPrereq,
    ]);
    return {
      file,
      layers,
      overridesOf,
      hostLayers,
      gitignore,
      extraPrereq,
      prereqPaths,
      variants: new Map(),
    };
  }

  private readInline(): Layer[] {
    const { config = {}, configMerge } = this.options;
    if (Object.values(config).every((value) => value === undefined)) return [];
    return this.reader
      .fromObject(config, 'inline options')
      .map((layer) => ({ ...layer, replaces: configMerge === 'replace' }));
  }

  private build(
    { file, layers, hostLayers, extraPrereq }: SharedConfig,
    overrides: Override[],
    path: string,
  ): FileConfig {
    const groups = [...overrides.map((override) => override.layers), hostLayers];
    const merged = groups.map(mergeLayers).reduce(applyOverride, mergeLayers(layers));
    const { globals = {}, baseline, prereq, modules, ...options } = merged;
    delete options.gitignore;
    const applied = [...layers, ...groups.flat()];
    for (const notice of applied.flatMap(valueNotices)) this.disk.notify(notice);
    return {
      file,
      layers: applied,
      options,
      globals: globals as Globals,
      baseline:
        this.options.baseline === undefined
          ? (baseline as string | false) || undefined
          : resolve(this.disk.cwd, this.options.baseline),
      prereq: [...new Set([...pathsIn(prereq), ...extraPrereq])]
        .filter((other) => other !== path)
        .map((other) => ({ path: other, text: this.disk.readText(other, 'the prereq') })),
      modules: pathsIn(modules).map((module) => loadModule(module, this.disk.show(module))),
    };
  }
}

/** `LayerReader` has made each `prereq` and `modules` a list of paths. */
function pathsIn(value: unknown): string[] {
  return (value ?? []) as string[];
}
