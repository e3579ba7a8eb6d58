import { resolve } from 'node:path';
import { isModern } from '../../core/options/options.ts';
import type { Globals, LintOptions } from '../../core/base/lint-types.ts';
import { isRecord } from '../../files/json.ts';
import { openProject } from '../project.ts';
import type { SessionOptions } from '../session-options.ts';
import { statOf } from '../../files/disk.ts';
import type { Layer } from './layers.ts';
import { predefAsObject } from './merge.ts';

/** A file's effective config, and where each part of it comes from. */
export interface ConfigDescription {
  file: string;
  ignored: boolean;
  ignoredBy?: { pattern: string; source: string };
  /** The configs and overrides that apply, weakest first. */
  configs: string[];
  modern: boolean;
  options: LintOptions;
  globals: Globals;
  baseline?: string;
  prereq: string[];
  modules: string[];
  origins: Record<'options' | 'globals' | 'predef', Record<string, string | undefined>>;
}

/** A folder stands for any script in it. */
export const subjectAt = (path: string): string =>
  statOf(path)?.isDirectory() ? resolve(path, '_.js') : path;

export function describeConfig(file: string, sessionOptions: SessionOptions): ConfigDescription {
  const { disk, configs, ignores } = openProject(sessionOptions);
  const path = resolve(disk.cwd, file);
  const subject = subjectAt(path);
  const { layers, options, globals, baseline, prereq, modules } = configs.configOf(subject);
  const rule = ignores.ruleFor(subject);

  const originsOf = (
    names: object,
    partOf: (layer: Layer) => unknown,
  ): Record<string, string | undefined> => {
    const sets = (layer: Layer, name: string): boolean => {
      const part = partOf(layer);
      return isRecord(part) && Object.hasOwn(part, name);
    };
    return Object.fromEntries(
      Object.keys(names).map((name) => [name, layers.findLast((layer) => sets(layer, name))?.source]),
    );
  };
  return {
    file: disk.show(path),
    ignored: rule !== undefined,
    ...(rule && { ignoredBy: { pattern: rule.pattern, source: rule.source } }),
    configs: layers.map(({ source }) => source),
    modern: isModern(options),
    options,
    globals,
    ...(baseline && { baseline: disk.show(baseline) }),
    prereq: prereq.map((each) => disk.show(each.path)),
    modules: modules.map(({ name }) => name),
    origins: {
      options: originsOf(options, (layer) => layer.options),
      globals: originsOf(globals, (layer) => layer.options.globals),
      predef: originsOf(predefAsObject(options.predef) ?? {}, (layer) =>
        predefAsObject(layer.options.predef),
      ),
    },
  };
}
