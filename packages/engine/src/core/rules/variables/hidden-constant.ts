import { supersede } from '../analysis/overlaps.ts';
import { isStandIn, restrictedDeclarationsOf } from '../analysis/restricted-names.ts';
import { defineCheck } from '../rule.ts';
import restrictedNames from '../strict/restricted-names.ts';
import standInGlobal from './stand-in-global.ts';

export default defineCheck({
  name: 'no-shadow-restricted-names',
  group: 'bugs',
  parts: [standInGlobal, restrictedNames],
  codes: {
    W342: {
      message: "'{a}' has a fixed meaning in JavaScript; choose another name.",
      why: 'Code in its scope that relies on the usual meaning gets this value in its place.',
      example: 'function parse(text) {\n  const NaN = -1;\n  return Number(text) || NaN;\n}',
    },
  },
  check(file) {
    for (const { id } of restrictedDeclarationsOf(file).filter((each) => !isStandIn(each))) {
      file.report('W342', id, { a: id.name });
      supersede(file, id, 'W079', 'W024', 'W123');
    }
  },
});
