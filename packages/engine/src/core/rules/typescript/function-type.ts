import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { visitGlobalTypes } from './global-types.ts';

export default defineCheck({
  name: 'no-unsafe-function-type',
  group: 'opt-in',
  codes: {
    W540: {
      message: "'Function' leaves its calls unchecked; write a signature, such as '() => void'.",
      why: 'It takes any arguments, gives `any`, and admits classes, which throw when they are called.',
      example: 'function later(task: Function) {}',
    },
  },
  language: 'ts',
  visit: visitGlobalTypes(['Function'], (name, file: LintedFile<'W540'>) => file.report('W540', name)),
});
