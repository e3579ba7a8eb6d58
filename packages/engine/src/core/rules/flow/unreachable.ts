import { siblingsOf, type Node } from '../../syntax/nodes.ts';
import { idioms, type Idioms } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { deadCodeOf } from './dead-code.ts';
import unreachableWithoutModern from './unreachable-without-modern.ts';

type File = LintedFile<'W027', Idioms>;

/** Many end every case with `break`, whatever stands before it. */
function isHabitualBreak(node: Node): boolean {
  const list = node.parent.type === 'BlockStatement' ? node.parent : node;
  return (
    node.type === 'BreakStatement' && list.parent.type === 'SwitchCase' && siblingsOf(node)?.at(-1) === node
  );
}

function reportDead(start: number, after: Node, file: File): void {
  const { tokens, places } = file;
  if (file.own.allowIdioms && isHabitualBreak(tokens.nodeBefore(start + 1))) return;
  file.report('W027', places.tokenAfter(start), {
    a: tokens.valueAt(start),
    b: tokens.textAt(after.start),
    silencedAt: [file.options.modern ? start : after.start],
  });
}

/** JSHint looks at one token: the one after a jump's semicolon. */
function tokenAfter(jump: Node, { text, tokens }: LintedFile): number | undefined {
  if (text[jump.end - 1] !== ';' || !(siblingsOf(jump) || jump.parent.type === 'LabeledStatement'))
    return undefined;
  const next = tokens.next(jump.end);
  return text[next] === '}' ? undefined : next;
}

const startsFunction = (at: number, { tokens }: LintedFile): boolean =>
  tokens.nodeBefore(at + 1).type === 'FunctionDeclaration';

const onJumps = <Handler>(
  handle: Handler,
): Record<`${'Break' | 'Continue' | 'Return' | 'Throw'}Statement`, Handler> => ({
  BreakStatement: handle,
  ContinueStatement: handle,
  ReturnStatement: handle,
  ThrowStatement: handle,
});

export const noUnreachable = defineCheck({
  name: 'no-unreachable',
  options: idioms('a `break` that ends a case out of habit'),
  parts: [unreachableWithoutModern],
  codes: {
    W027: {
      message: "'{a}' can never run, because of the '{b}' before it.",
      why: 'Dead code is a leftover, or a sign that the jump is in the wrong place.',
      example: 'function stop() {\n  return;\n  cleanUp();\n}',
      isUnnecessary: true,
    },
  },
  visit: onJumps((jump: Node, file: File) => {
    const next = file.options.modern ? undefined : tokenAfter(jump, file);
    if (next === undefined || startsFunction(next, file)) return;
    if (!['', 'case', 'default'].includes(file.tokens.textAt(next))) reportDead(next, jump, file);
  }),
  check(file) {
    if (!file.options.modern) return;
    for (const [statement, after] of deadCodeOf(file)) reportDead(statement.start, after, file);
  },
});

export const noFunctionAfterJump = defineCheck({
  name: 'no-function-after-jump',
  option: 'latedef',
  enabled: ({ latedef }) => latedef === true,
  codes: {
    W026: {
      message: 'Declare this function before the statement that leaves its block.',
      why: 'It works through hoisting, but reads like dead code. Reported when `latedef` is true.',
      example: '/* jshint latedef: true */\nfunction outer() {\n  return;\n  function inner() {}\n}',
    },
  },
  visit: onJumps((jump: Node, file: LintedFile<'W026'>) => {
    const next = tokenAfter(jump, file);
    if (next !== undefined && startsFunction(next, file)) file.report('W026', next);
  }),
});
