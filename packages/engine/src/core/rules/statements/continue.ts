import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-continue',
  group: 'opt-in',
  codes: {
    W571: {
      message: "Put the rest of the loop under an 'if' in place of this 'continue'.",
      why: 'Some teams want each loop to be read from top to bottom.',
      example: 'while (next()) {\n  if (isHidden) continue;\n  show();\n}',
    },
  },
  visit: { ContinueStatement: (node, file) => file.report('W571', node) },
});
