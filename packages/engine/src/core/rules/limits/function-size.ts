import { limit } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { measureFunctions } from './metrics.ts';

type File = LintedFile<'W071' | 'W074', { max: number }>;

/** JSHint judges a function's body once it has read it. */
function checkBodies(code: 'W071' | 'W074', measure: 'statements' | 'complexity', file: File): void {
  for (const { node, [measure]: a } of measureFunctions(file)) {
    const when = node.end - 1;
    const { max } = file.ownAt(when);
    if (a > max)
      file.report(code, file.places.functionHead(node), {
        a,
        detail: `${max}`,
        when,
        rank: Number(code === 'W074'),
        range: node,
      });
  }
}

export const maxParams = defineCheck({
  name: 'max-params',
  differs: true,
  option: 'maxparams',
  enabled: ({ maxparams }) => maxparams !== undefined,
  options: {
    max: limit('The most parameters.', ({ maxparams }, isNamed) => maxparams ?? (isNamed ? 3 : Infinity)),
  },
  codes: {
    W072: {
      message: 'This function has {a} parameters; the limit is {detail}.',
      why: 'Callers mix up a long list of arguments; an object names them.',
      example: '/* jshint maxparams: 1 */\nfunction area(width, height) {}',
    },
  },
  check(file) {
    for (const { node } of measureFunctions(file)) {
      const place = file.places.functionHead(node);
      // A directive among the parameters counts.
      const { max } = file.ownAt(Math.max(place, file.tokens.previous(node.body.start)));
      if (node.params.length > max)
        file.report('W072', place, {
          a: node.params.length,
          detail: `${max}`,
          range: node,
        });
    }
  },
});

export const maxStatements = defineCheck({
  name: 'max-statements',
  differs: true,
  option: 'maxstatements',
  options: { max: limit('The most statements.', ({ maxstatements }) => maxstatements || 10) },
  codes: {
    W071: {
      message: 'This function has {a} statements; the limit is {detail}.',
      why: 'A long function does more than one thing.',
      example: '/* jshint maxstatements: 1 */\nfunction restart() { stop(); start(); }',
    },
  },
  check: (file) => checkBodies('W071', 'statements', file),
});

export const complexity = defineCheck({
  name: 'complexity',
  differs: true,
  option: 'maxcomplexity',
  options: { max: limit('The most paths through a function.', ({ maxcomplexity }) => maxcomplexity || 20) },
  codes: {
    W074: {
      message: 'This function has a complexity of {a}; the limit is {detail}.',
      why: 'Each branch, loop and logical operator adds a path that needs a test.',
      example: '/* jshint maxcomplexity: 1 */\nfunction sign(number) { return number < 0 ? -1 : 1; }',
    },
  },
  check: (file) => checkBodies('W074', 'complexity', file),
});
