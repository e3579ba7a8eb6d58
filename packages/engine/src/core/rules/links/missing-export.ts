import { remember } from '../../base/memo.ts';
import type { Question } from '../../base/questions.ts';
import { supersede } from '../analysis/overlaps.ts';
import { isTestCode } from '../file-kind.ts';
import { defineCheck } from '../rule.ts';
import { requestsOf } from './requests.ts';

export default defineCheck({
  name: 'no-missing-export',
  aliases: ['import/named', 'import/default', 'import/namespace'],
  differs: true,
  option: 'imports',
  codes: {
    W224: {
      message: "'{b}' does not export '{a}'.",
      why: 'It was renamed, removed or misspelt, so the module fails to load, or the value is `undefined`.',
    },
  },
  check(file) {
    for (const { from, isRequire, uses } of file.isInProject ? requestsOf(file) : []) {
      const questions = new Map<string, Question>();
      for (const { name, node, isOptional } of from.startsWith('node:') ? [] : uses) {
        // Jest and Vitest put a mock in place of the module.
        if (isOptional || (isRequire && name.startsWith('mock') && isTestCode(file))) continue;
        const question = remember(questions, name, (): Question => ({
          kind: 'export',
          from,
          isRequire,
          name,
        }));
        file.report('W224', node, { question });
        if (isRequire && file.isOnAt('W224', node.start)) supersede(file, node, 'W420');
      }
    }
  },
});
