import { contains } from '../../base/ranges.ts';
import { isFunction, isNamed, type NodeOf } from '../../syntax/nodes.ts';
import { Builtin } from '../../values/builtins.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { arityOf, parametersOf } from './analysis/arity.ts';
import { argumentsFor } from './analysis/calls.ts';
import { quoted } from './analysis/names.ts';
import { SourceShape } from './analysis/source-shape.ts';
import { usesToJudge, type Known } from './analysis/uses.ts';
import { reportIfWrong } from './ask.ts';

const takesNoMore = ({ value }: Known, given: number): boolean =>
  value instanceof SourceShape && isFunction(value.node) && value.node.params.length <= given;

/** Does the last argument have the name of the next parameter, in a call that the function is not written for? */
function reportIfShifted({ node, value }: Known, given: number, file: LintedFile<'W446'>): boolean {
  if (!(value instanceof SourceShape) || !isFunction(value.node) || given === 0) return false;
  // The arity goes by TypeScript's word, which JavaScript that is only renamed does not keep.
  if (file.source.dialect.typescript) return false;
  const last = (node.parent as NodeOf<'CallExpression'>).arguments[given - 1]!;
  const [taken, meant] = parametersOf(value.node).slice(given - 1);
  if (last.type !== 'Identifier' || taken?.type !== 'Identifier' || !isNamed(meant, last.name)) return false;
  // A function that tests what it is given may sort its arguments out, and one that calls itself may rotate them.
  if (
    last.name.length < 3 ||
    contains(value.node, node.start) ||
    (arityOf(value.node, file)?.least ?? 0) <= given
  )
    return false;
  file.report('W446', last, { a: quoted(node, file), b: last.name, c: taken.name });
  return true;
}

export default defineCheck({
  name: 'no-missing-argument',
  group: 'bugs',
  codes: {
    W424: {
      message: "This call of '{a}' leaves out {detail}, which the function uses at once.",
      why: 'The parameter is `undefined`, and the function calls it or reads from it before any test, so it throws.',
      example: 'function total(items) {\n  return items.length;\n}\ntotal();',
    },
    W446: {
      message: "'{b}' is passed for the parameter '{c}' of '{a}', so the parameter '{b}' gets nothing.",
      why: 'An argument before it is left out, which moves the others up by one.',
      example:
        'function warn(level, text) {\n  show(`${level}: ${text}`);\n}\nconst text = load();\nwarn(text);',
    },
  },
  check(file: LintedFile<'W424' | 'W446'>) {
    const { byRole, members } = usesToJudge(file);
    // Code that asks how many parameters a function has expects it to be replaced by others.
    const measured = new Set(members.filter(({ name }) => name === 'length').map(({ value }) => value));
    for (const known of byRole.callee) {
      if (known.value instanceof Builtin || measured.has(known.value)) continue;
      const { given, isSpread } = argumentsFor(known.node)!;
      // A library may have turned a function that takes a callback into one that gives a promise.
      const isAwaited = known.node.parent.parent.type === 'AwaitExpression' || undefined;
      if (isSpread || takesNoMore(known, given) || reportIfShifted(known, given, file)) continue;
      reportIfWrong('W424', known, { kind: 'arguments', given, isAwaited }, file);
    }
  },
});
