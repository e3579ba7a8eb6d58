import { HintkitError } from '../core/base/errors.ts';
import { isRecord } from '../core/base/is-object.ts';
import { readTextIfAny } from '../files/disk.ts';
import type { Layer } from '../project/config/layers.ts';
import type { FileConfig } from '../project/config/resolver.ts';
import { core } from './core.ts';

const validated = new WeakSet<Layer>();

/** Custom checks may have any name. One that their code does not mention, and that is near a built-in one, is a typo. */
function misspeltBeside({ modules }: FileConfig, rules: object): string[] {
  const code = modules.flatMap(({ files }) => files.map(readTextIfAny)).join('\n');
  return Object.keys(rules)
    .filter((name) => !code.includes(name))
    .flatMap((name) => core().readRules({ [name]: 'error' }, false).faults)
    .filter((fault) => fault.endsWith('?'));
}

/**
 * Throws for an unknown check, level or option, and names the config that holds it. This takes the checks
 * themselves, so it waits until a file has to be linted: a cached result has had its config validated.
 */
export function validateRules(config: FileConfig): void {
  const hasModules = config.modules.length > 0;
  // ESLint's process checks the names that are not hintkit's.
  const hasEslint = config.layers.some(({ options }) => options.eslint === true);
  for (const layer of config.layers) {
    const { rules } = layer.options;
    if (!isRecord(rules) || validated.has(layer)) continue;
    const [fault] = [
      ...core().readRules(rules, hasModules || hasEslint).faults,
      ...(hasModules && !hasEslint ? misspeltBeside(config, rules) : []),
    ];
    if (fault) throw new HintkitError(`${layer.source}: ${fault}`);
    validated.add(layer);
  }
}
