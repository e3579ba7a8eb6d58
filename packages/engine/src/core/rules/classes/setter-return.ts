import { accessorsOf } from '../analysis/accessors.ts';
import { returnsOf } from '../analysis/nodes-in.ts';
import { idioms } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-setter-return',
  group: 'bugs',
  options: idioms('`set: (value) => store(value)`'),
  codes: {
    W304: {
      message: 'No one gets the value that a setter returns.',
      why: 'An assignment always gives the value that was assigned.',
      example: 'const box = {\n  set size(value) {\n    return value > 0;\n  },\n};',
    },
  },
  needs: ['Property', 'MethodDefinition'],
  check(file) {
    for (const { kind, node: setter } of accessorsOf(file)) {
      if (kind !== 'set') continue;
      // `set: (value) => store(value)` only saves the braces.
      if (setter.body.type !== 'BlockStatement' && !file.own.allowIdioms) file.report('W304', setter.body);
      for (const statement of returnsOf(setter, file)) if (statement.argument) file.report('W304', statement);
    }
  },
});
