import type { Node } from '../../syntax/nodes.ts';
import { callsOfMethods } from '../analysis/method-calls.ts';
import { kindsOf, OBJECT } from '../analysis/possible-values.ts';
import { flagsGivenTo, regExpCallsOf } from '../analysis/regex-patterns.ts';
import { resolved } from '../analysis/static-value.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function flagsOf(node: Node, file: LintedFile): string | undefined {
  if ('regex' in node) return node.regex.flags;
  if (node.type !== 'NewExpression' && node.type !== 'CallExpression') return undefined;
  const [first, second] = node.arguments;
  if (!first || !regExpCallsOf(file).has(node)) return undefined;
  if (second) return flagsGivenTo(node, file);
  // Given another regular expression, it takes over the flags.
  const source = resolved(first, file);
  if ('regex' in source) return source.regex.flags;
  return kindsOf(source, file) & OBJECT ? undefined : '';
}

const globalSearchesIn = callsOfMethods('replaceAll', 'matchAll');

function checkCalls(method: string, code: string, file: LintedFile): void {
  for (const { call, member, name } of globalSearchesIn(file)) {
    const flags =
      name === method && call.arguments[0] ? flagsOf(resolved(call.arguments[0], file), file) : undefined;
    if (flags !== undefined && !flags.includes('g')) file.report(code, member.property);
  }
}

export const badReplaceAllArg = defineCheck({
  name: 'bad-replace-all-arg',
  aliases: ['oxc/bad-replace-all-arg'],
  group: 'bugs',
  codes: {
    W330: {
      message: "'replaceAll' needs a regular expression with the 'g' flag.",
      why: 'With any other it throws a TypeError.',
      example: "const slug = title.replaceAll(/\\s/, '-');",
    },
  },
  check: (file) => checkCalls('replaceAll', 'W330', file),
});

export const badMatchAllArg = defineCheck({
  name: 'bad-match-all-arg',
  aliases: ['oxc/bad-match-all-arg'],
  group: 'bugs',
  codes: {
    W331: {
      message: "'matchAll' needs a regular expression with the 'g' flag.",
      why: 'With any other it throws a TypeError.',
      example: 'const words = title.matchAll(/\\w+/);',
    },
  },
  check: (file) => checkCalls('matchAll', 'W331', file),
});
