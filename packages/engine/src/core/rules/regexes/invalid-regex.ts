import { isNamed, isString } from '../../syntax/nodes.ts';
import type { Invocation } from '../analysis/globals.ts';
import { regExpCallsOf } from '../analysis/regex-patterns.ts';
import { words } from '../check-options.ts';
import { patternFault } from '../literals/regex-features.ts';
import { defineCheck } from '../rule.ts';
import { invalidLiteral } from './regex-literals.ts';

function faultOfFlags(flags: string): string | undefined {
  const unknown = /[^dgimsuvy]/u.exec(flags)?.[0];
  if (unknown) return `there is no flag '${unknown}'`;
  if (new Set(flags).size < flags.length) return 'a flag is given twice';
  return flags.includes('u') && flags.includes('v') ? "it cannot have both 'u' and 'v'" : undefined;
}

function faultOf({ arguments: [first, second] }: Invocation, allowed: string): string | undefined {
  const flags = !second ? '' : isString(second) ? second.value : undefined;
  const fault = faultOfFlags([...(flags ?? '')].filter((flag) => !allowed.includes(flag)).join(''));
  if (fault || !isString(first)) return fault;
  const faults = (flags === undefined ? ['', 'u', 'v'] : [flags]).map((each) =>
    patternFault({ pattern: first.value, flags: each }),
  );
  return faults.includes(undefined) ? undefined : faults[0];
}

export default defineCheck({
  name: 'no-invalid-regexp',
  group: 'bugs',
  options: { allowConstructorFlags: words('Further flags that `RegExp` may be given.') },
  parts: [invalidLiteral],
  codes: {
    W332: {
      message: 'This regular expression is not valid: {detail}.',
      why: '`RegExp` throws when this line runs.',
      example: "const group = new RegExp('(a');",
    },
  },
  check(file) {
    for (const call of regExpCallsOf(file)) {
      const detail =
        isNamed(call.callee, 'RegExp') &&
        call.arguments[0]?.type !== 'SpreadElement' &&
        faultOf(call, file.own.allowConstructorFlags.join(''));
      if (detail) file.report('W332', call, { detail });
    }
  },
});
