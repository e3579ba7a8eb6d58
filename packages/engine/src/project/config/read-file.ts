import { dirname, relative, resolve } from 'node:path';
import type { LintOptions } from '../../core/base/lint-types.ts';
import { isStringList } from '../../files/json.ts';
import { Disk } from '../../files/disk.ts';
import { LayerReader, type Layer } from './layers.ts';
import { mergeLayers, overridesByPattern } from './merge.ts';

/** A config file as one plain object, with what it extends merged in. Its paths start from its folder. */
export function readConfigFile(path: string): LintOptions {
  const layers = new LayerReader(new Disk(process.cwd())).fromFile(resolve(path));
  const flatten = (group: Layer[]): LintOptions => {
    const options = mergeLayers(group);
    for (const key of ['prereq', 'modules']) {
      const paths = options[key];
      if (isStringList(paths)) options[key] = paths.map((file) => `./${relative(dirname(path), file)}`);
    }
    if (typeof options.baseline === 'string')
      options.baseline = `./${relative(dirname(path), options.baseline)}`;
    return options;
  };

  const overrides = [...overridesByPattern(layers)].map(([pattern, group]): [string, LintOptions] => [
    pattern,
    flatten(group),
  ]);
  return { ...flatten(layers), ...(overrides.length > 0 && { overrides: Object.fromEntries(overrides) }) };
}
