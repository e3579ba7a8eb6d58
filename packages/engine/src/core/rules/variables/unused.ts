import { matches } from '../../base/patterns.ts';
import { unlessUsedElsewhere } from '../analysis/shared-variables.ts';
import { isLeftToImportCheck, removeImport, REMOVES_IMPORT } from '../modules/remove-import.ts';
import { defineCheck } from '../rule.ts';
import { findUnused } from './find-unused.ts';
import { checkAsNamed } from './unused-as-named.ts';
import { ARGS, options } from './unused-options.ts';

export default defineCheck({
  name: 'no-unused-vars',
  option: 'unused',
  enabled: ({ unused }) => ARGS[String(unused)],
  options,
  codes: {
    W098: {
      message: "Nothing uses '{a}'.",
      why: 'It is a leftover, or another name is used by mistake in its place. List a name that other files use in `exported`.',
      example: '/* jshint unused: true */\nvar total = 0;',
      fix: REMOVES_IMPORT,
      isUnnecessary: true,
    },
    W516: {
      group: 'opt-in',
      message: "The name '{a}' says that it is unused, and it is used; rename it.",
      why: 'A reader trusts the mark.',
      example: 'function show(_total) {\n  print(_total);\n}',
      exampleOptions: [{ argsIgnorePattern: '^_', reportUsedIgnorePattern: true }],
    },
  },
  check(file) {
    for (const [rank, { name, binding, place, kind, when }] of findUnused(file).entries()) {
      const { args, argsIgnorePattern, varsIgnorePattern } = file.ownAt(when);
      if (kind !== 'variable' && args !== 'all' && (args === 'none' || kind === 'early-param')) continue;
      const ignored = kind === 'variable' ? varsIgnorePattern : argsIgnorePattern;
      if (matches(ignored, name) || (binding && isLeftToImportCheck(binding, file))) continue;
      // JSHint has left the function by the time it looks whether a parameter's code is silenced.
      const silencedAt = [kind === 'variable' || file.options.modern ? when : when + 1];
      file.report('W098', place, {
        a: name,
        when,
        rank,
        silencedAt,
        question: unlessUsedElsewhere(binding, file),
        fix: () => binding && removeImport(binding, file),
      });
    }
  },
  whenNamed: { check: checkAsNamed },
});
