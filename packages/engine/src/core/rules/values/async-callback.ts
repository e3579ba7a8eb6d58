import { Builtin } from '../../values/builtins.ts';
import { callsOfMethods } from '../analysis/method-calls.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { valueOf } from './analysis/evaluate.ts';
import { isMinified } from './analysis/minified.ts';
import { usesOf } from './analysis/uses.ts';
import { reportIfWrong } from './ask.ts';

const callsWithCallbacks = callsOfMethods(
  'every',
  'filter',
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
  'some',
  'sort',
  'toSorted',
  'forEach',
);

export default defineCheck({
  name: 'no-async-callback',
  group: 'bugs',
  codes: {
    W428: {
      message: "'{a}' does not wait for this callback, and {detail}, so it takes a promise for the answer.",
      why: 'A promise is always truthy, so `filter` keeps every item and `some` always holds. Await the answers first, with `Promise.all`.',
      example: 'const open = doors.filter(async (door) => await door.isOpen());',
    },
    W429: {
      group: 'suspect',
      message: "'{a}' does not wait for this callback, and {detail}; use 'for…of' or 'Promise.all'.",
      why: 'The code after the loop runs before the work is done, and a failure is an unhandled rejection.',
      example: 'files.forEach(async (file) => {\n  await save(file);\n});',
    },
  },
  check(file: LintedFile<'W428' | 'W429'>) {
    if (isMinified(file)) return;
    const { values } = usesOf(file);
    for (const { call, member, name } of callsWithCallbacks(file)) {
      const [callback, another] = call.arguments;
      const code = name === 'forEach' ? 'W429' : 'W428';
      if (!callback || another || !file.isOnAt(code, call.start)) continue;
      const list = valueOf(member.object, values);
      const isArray = list instanceof Builtin && list.name === 'Array';
      // The lists of libraries and streams may wait, and then they give a promise.
      if (!isArray && (list || call.parent.type === 'AwaitExpression')) continue;
      const value = valueOf(callback, values);
      if (value)
        reportIfWrong(code, { node: member.property, value }, { kind: 'synchronous' }, file, callback);
    }
  },
});
