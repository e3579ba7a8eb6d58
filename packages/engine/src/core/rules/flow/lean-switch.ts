import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-useless-case',
  option: 'leanswitch',
  codes: {
    W145: {
      message: "Remove this 'case', which only leads where 'default' does.",
      why: 'The switch behaves the same without it.',
      example: '/* jshint leanswitch: true */\nswitch (size) {\n  case 1:\n  default: grow();\n}',
    },
  },
  visit: {
    SwitchStatement({ cases }, file) {
      cases.forEach((next, index) => {
        const clause = cases[index - 1];
        if (!clause?.consequent.every(({ type }) => type === 'EmptyStatement')) return;
        if (!clause.test) file.report('W145', next);
        else if (!next.test) file.report('W145', file.places.tokenBefore(next.start));
      });
    },
  },
});
