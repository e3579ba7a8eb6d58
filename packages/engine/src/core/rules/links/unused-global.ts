import { IN_CONFIG } from '../../base/codes.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-unused-global',
  option: 'scripts',
  codes: {
    W221: {
      message: "Remove '{a}' from the globals in {detail}; no file uses it.",
      why: 'A stale entry would hide a new use of a name that no longer exists. It is reported at its line in the config, by a run that holds the first script.',
      isOutsideCode: true,
    },
  },
  check(file) {
    if (file.isInProject) file.report('W221', IN_CONFIG, { question: { kind: 'unused-globals' } });
  },
});
