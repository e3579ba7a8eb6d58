import { Foreign, GLOBAL_SCOPE, NAMESPACE, REQUIRED } from '../../values/shape.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { argumentsFor } from './analysis/calls.ts';
import { usesOf, type Known } from './analysis/uses.ts';
import { reportIfWrong } from './ask.ts';

/** A function that is called by its name, or as a module's export. A method may be another in a subclass. */
function isJudged({ node, value }: Known, { options }: LintedFile): boolean {
  if (!(value instanceof Foreign)) return node.type === 'Identifier';
  const [from, name, ...keys] = value.path;
  const isExport = keys.length <= (name === REQUIRED || name === NAMESPACE ? 1 : 0);
  return isExport && Boolean(from === GLOBAL_SCOPE ? options.scripts : options.imports);
}

export default defineCheck({
  name: 'arity',
  option: 'arity',
  codes: {
    W201: {
      message: "'{a}' takes {detail}, and is called with {c}.",
      why: 'JavaScript drops extra arguments and makes missing ones `undefined`, in silence. A parameter is optional if it has a default value, or the function tests it.',
      example: '/* jshint arity: true */\nfunction area(width, height) { return width * height; }\narea(2);',
    },
  },
  check(file) {
    for (const known of usesOf(file).byRole.callee)
      if (isJudged(known, file))
        reportIfWrong('W201', known, { kind: 'arity', ...argumentsFor(known.node)! }, file);
  },
});
