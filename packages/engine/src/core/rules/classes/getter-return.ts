import type { FunctionNode } from '../../syntax/nodes.ts';
import { accessorsOf } from '../analysis/accessors.ts';
import { returnsOf } from '../analysis/nodes-in.ts';
import { flag, idioms, type Idioms } from '../check-options.ts';
import { reachesEnd } from '../flow/control-flow.ts';
import { leavesInEveryCase } from '../flow/exhaustive-switch.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function checkGetter(
  getter: FunctionNode,
  file: LintedFile<'W303', Idioms & { allowImplicit: boolean }>,
): void {
  if (getter.body.type !== 'BlockStatement') return;
  const returns = returnsOf(getter, file);
  for (const bare of file.own.allowImplicit ? [] : returns)
    if (!bare.argument) file.report('W303', bare, { detail: 'here' });
  // An empty one is there to be overridden.
  const last = getter.body.body.at(-1);
  if (file.own.allowIdioms && (!last || (file.source.dialect.typescript && leavesInEveryCase(last)))) return;
  if (reachesEnd(getter))
    file.report('W303', getter.parent, { detail: returns.length > 0 ? 'on every path' : 'at its end' });
}

export default defineCheck({
  name: 'getter-return',
  group: 'bugs',
  options: {
    ...idioms('an empty getter, and in TypeScript a `switch` that returns in every case'),
    allowImplicit: flag('Allows a bare `return`.'),
  },
  codes: {
    W303: {
      message: 'This getter has to return a value {detail}.',
      why: 'Otherwise the property reads as `undefined`. Write `return undefined` where that is meant.',
      example: 'const box = {\n  get area() {\n    log(this.size ** 2);\n  },\n};',
    },
  },
  needs: ['Property', 'MethodDefinition'],
  check(file) {
    for (const { kind, node } of accessorsOf(file)) if (kind === 'get') checkGetter(node, file);
  },
});
