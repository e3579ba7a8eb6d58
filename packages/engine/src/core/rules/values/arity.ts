import { mismatchOf } from '../../base/arity.ts';
import type { Arity } from '../../base/arity.ts';
import { isFunction, type Node } from '../../syntax/nodes.ts';
import { foreignCalleesOf } from '../links/foreign-calls.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { soleValueOf } from '../variables/sole-value.ts';
import { argumentsFor, declaredArityOf } from '../calls/function-arity.ts';

function checkCall(callee: Node, name: string, arity: Arity, file: LintedFile<'W201'>): void {
  const call = argumentsFor(callee);
  const mismatch = call && mismatchOf(call, arity);
  if (mismatch) file.report('W201', callee, { a: name, ...mismatch });
}

export default defineCheck({
  name: 'arity',
  option: 'arity',
  codes: {
    W201: {
      message: "'{a}' takes {detail}, and is called with {c}.",
      why: 'JavaScript drops extra arguments and makes missing ones `undefined`, in silence. A default value marks a parameter as optional.',
      example: '/* jshint arity: true */\nfunction area(width, height) { return width * height; }\narea(2);',
    },
  },
  check(file) {
    for (const binding of file.scopes.bindings) {
      const value = soleValueOf(binding, file);
      const arity = value && isFunction(value) && declaredArityOf(value, file);
      if (arity) for (const { id } of binding.references) checkCall(id as Node, binding.name, arity, file);
    }
    const { imports, scripts } = file.options;
    for (const { callee, ...which } of file.isInProject && (imports || scripts)
      ? foreignCalleesOf(file)
      : []) {
      if (which.from === undefined ? !scripts : !imports) continue;
      const a = callee.type === 'Identifier' ? callee.name : which.name;
      file.report('W201', callee, { a, question: { kind: 'arity', ...which, ...argumentsFor(callee)! } });
    }
  },
});
