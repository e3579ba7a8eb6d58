import { resolve } from 'node:path';
import { isModern } from '../../options/options.ts';
import type { Globals, LintOptions } from '../../lint/types.ts';
import { isRecord } from '../json.ts';
import { openProject } from '../session.ts';
import type { SessionOptions } from '../types.ts';
import { statOf } from '../workspace.ts';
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
  prereq: string[];
  modules: string[];
  origins: Record<'options' | 'globals' | 'predef', Record<string, string | undefined>>;
}

export function describeConfig(file: string, sessionOptions: SessionOptions): ConfigDescription {
  const { workspace, configs, ignores } = openProject(sessionOptions);
  const path = resolve(workspace.cwd, file);
  // A folder stands for any script in it.
  const subject = statOf(path)?.isDirectory() ? resolve(path, '_.js') : path;
  const { layers, options, globals, prereq, modules } = configs.configOf(subject);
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
    file: workspace.show(path),
    ignored: rule !== undefined,
    ...(rule && { ignoredBy: { pattern: rule.pattern, source: rule.source } }),
    configs: layers.map(({ source }) => source),
    modern: isModern(options),
    options,
    globals,
    prereq: prereq.map((each) => workspace.show(each.path)),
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
