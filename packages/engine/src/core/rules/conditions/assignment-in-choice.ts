import { groupsAround } from '../../syntax/parentheses.ts';
import { outrank } from '../analysis/overlaps.ts';
import { idioms } from '../check-options.ts';
import { defineRule } from '../rule.ts';

export default defineRule({
  group: 'bugs',
  option: 'boss',
  options: idioms('an assignment of a computed value'),
  codes: {
    W319: {
      message: "This test assigns; compare with '===', or add parentheses if it is meant.",
      why: 'W084 finds this mistake in statements; this finds it before a `?`. `boss` allows it.',
      example: "const label = (count = other) ? 'same' : 'different';",
    },
  },
  visit: {
    ConditionalExpression({ test }, file) {
      if (test.type !== 'AssignmentExpression' || groupsAround(test, file.text, file.tokens).length > 1)
        return;
      // `(match = pattern.exec(text)) ? …` is an old idiom; a typo for `===` has a plain value.
      if (file.own.allowIdioms && test.right.type !== 'Literal' && test.right.type !== 'Identifier') return;
      file.report('W319', test);
      outrank(file, test, 'W313');
    },
  },
});
