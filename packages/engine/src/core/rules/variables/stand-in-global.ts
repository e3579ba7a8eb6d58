import { supersede } from '../analysis/overlaps.ts';
import { isStandIn, restrictedDeclarationsOf } from '../analysis/restricted-names.ts';
import { flag, inEslint } from '../check-options.ts';
import { defineRule } from '../rule.ts';

export default defineRule({
  group: 'suspect',
  options: {
    reportGlobalThis: inEslint(
      (version) => (version < 10 ? false : undefined),
      flag('Reports `globalThis` too.', true),
    ),
  },
  codes: {
    W401: {
      message: "Use the global '{a}', and declare none of your own.",
      why: 'Old code guards against engines where it could be changed or was missing. Today the declaration only hides it.',
      example: '(function (window, undefined) {})(this);',
    },
  },
  check(file) {
    for (const { id } of restrictedDeclarationsOf(file).filter(isStandIn)) {
      if (id.name === 'globalThis' && !file.own.reportGlobalThis) continue;
      file.report('W401', id, { a: id.name });
      supersede(file, id, 'W079', 'W024', 'W123');
    }
  },
});
