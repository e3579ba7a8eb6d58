import { mayStartCycle, type CycleLimits } from '../../base/import-summary.ts';
import { matches } from '../../base/patterns.ts';
import { flag, only, option, patterns } from '../check-options.ts';
import { defineCheck } from '../rule.ts';
import { loadsOf } from './loads.ts';

export default defineCheck({
  name: 'no-cycle',
  aliases: ['import/no-cycle'],
  group: 'opt-in',
  options: {
    maxDepth: option<number | '∞'>(
      'The most imports that may lead back.',
      { anyOf: [{ type: 'integer', minimum: 1 }, { enum: ['∞'] }] },
      '∞',
    ),
    allowUnsafeDynamicCyclicDependency: flag('Takes a cycle through `import()` for none.'),
    commonjs: flag('Follows `require` too.'),
    ignore: patterns('Imports whose specifiers match are not reported.'),
    ignoreExternal: flag('Has no effect: packages are never followed.'),
    disableScc: flag('Has no effect.'),
    esmodule: only(true),
    amd: only(false),
  },
  codes: {
    W550: {
      message: "'{a}' depends on this file in its turn.",
      why: 'One module of a cycle runs before the others, and finds their exports still undefined. Move what they share into a module of its own. `import type` makes no cycle.',
    },
  },
  check(file) {
    const { maxDepth, commonjs, allowUnsafeDynamicCyclicDependency, ignore } = file.own;
    const limits: CycleLimits = {
      ...(maxDepth !== '∞' && { maxDepth }),
      followsRequire: commonjs,
      followsDynamic: !allowUnsafeDynamicCyclicDependency,
    };
    const asked = new Set<string>();
    for (const load of file.isInProject ? loadsOf(file) : []) {
      const { from, place } = load;
      if (!mayStartCycle(load, limits) || asked.has(from) || ignore.some((each) => matches(each, from)))
        continue;
      asked.add(from);
      file.report('W550', place, { a: from, question: { kind: 'cycle', from, ...limits } });
    }
  },
});
