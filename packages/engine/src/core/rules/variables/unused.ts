import { unlessUsedElsewhere } from '../analysis/shared-variables.ts';
import { choice, pattern } from '../check-options.ts';
import { defineCheck } from '../rule.ts';
import { findUnused } from './find-unused.ts';

/** The values of the option `unused`, each with the parameters that it covers. */
const ARGS: Record<string, 'none' | 'after-used' | 'all' | undefined> = {
  vars: 'none',
  true: 'after-used',
  'last-param': 'after-used',
  strict: 'all',
};

export default defineCheck({
  name: 'no-unused-vars',
  aliases: ['no-unused-imports'],
  option: 'unused',
  enabled: ({ unused }) => ARGS[String(unused)],
  options: {
    args: choice(
      'Which parameters count.',
      ['none', 'after-used', 'all'],
      ({ unused }) => ARGS[String(unused)] ?? 'after-used',
    ),
    argsIgnorePattern: pattern('Parameters whose names match it may go unused.'),
    varsIgnorePattern: pattern('Variables whose names match it may go unused.'),
  },
  codes: {
    W098: {
      message: "'{a}' is never used.",
      why: 'It is a leftover, or another name is used by mistake in its place. List a name that other files use in `exported`.',
      example: '/* jshint unused: true */\nvar total = 0;',
      isUnnecessary: true,
    },
  },
  check(file) {
    for (const [rank, { name, binding, place, kind, when }] of findUnused(file).entries()) {
      const { args, argsIgnorePattern, varsIgnorePattern } = file.ownAt(when);
      if (kind !== 'variable' && args !== 'all' && (args === 'none' || kind === 'early-param')) continue;
      const ignored = kind === 'variable' ? varsIgnorePattern : argsIgnorePattern;
      if (ignored !== undefined && new RegExp(ignored).test(name)) continue;
      // JSHint has left the function by the time it looks whether a parameter's code is silenced.
      const silencedAt = [kind === 'variable' || file.options.modern ? when : when + 1];
      file.report('W098', place, {
        a: name,
        when,
        rank,
        silencedAt,
        question: unlessUsedElsewhere(binding, file),
      });
    }
  },
});
