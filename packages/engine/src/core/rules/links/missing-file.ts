import type { Question } from '../../base/questions.ts';
import { defineCheck } from '../rule.ts';
import { requestsOf } from './requests.ts';

export default defineCheck({
  name: 'no-unresolved',
  aliases: ['import/no-unresolved', 'n/no-missing-import', 'n/no-missing-require'],
  differs: true,
  option: 'imports',
  codes: {
    W222: {
      message: "There is no file '{a}'.",
      why: 'It was moved, renamed or never added, so the import fails. Packages and assets are not looked for.',
    },
    W223: {
      message: "Write '{a}' as '{b}', with the letter case that the file has.",
      why: 'macOS and Windows forgive the difference, and Linux does not.',
    },
  },
  check(file) {
    for (const { from, isRequire, node, isOptional } of file.isInProject ? requestsOf(file) : []) {
      if (from.startsWith('node:')) continue;
      const question: Question = { kind: 'file', from, isRequire };
      if (!isOptional) file.report('W222', node, { question });
      file.report('W223', node, { question });
    }
  },
});
