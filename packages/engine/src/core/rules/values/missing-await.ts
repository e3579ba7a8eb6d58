import { memberOf, propertyNameOf, type Node } from '../../syntax/nodes.ts';
import { EQUALITY } from '../../syntax/operators.ts';
import { Builtin, isBuiltin, PROMISE } from '../../values/builtins.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { valueOf } from './analysis/evaluate.ts';
import { isNullish } from './analysis/forms.ts';
import { calleeNameOf } from './analysis/inheritance.ts';
import { isSurelyPresent } from './analysis/presence.ts';
import { mayBePromise } from './analysis/promises.ts';
import { usesToJudge } from './analysis/uses.ts';
import { reportIfWrong } from './ask.ts';

/** The built-ins that make nothing of a promise. */
const WANTS_A_VALUE =
  /^(?:Boolean|Number|String|parse|parseFloat|parseInt|stringify|isArray|keys|values|entries|encodeURIComponent)$/;

/** Is it a variable that the code elsewhere awaits or chains? Then it knows what it holds, and only makes sure. */
function isKnownAsPromise(node: Node, { scopes }: LintedFile): boolean {
  const references = (node.type === 'Identifier' && scopes.bindingOf(node)?.references) || [];
  return references.some(
    ({ id: { parent } }) => parent.type === 'AwaitExpression' || PROMISE.has(propertyNameOf(parent) ?? ''),
  );
}

const isPointlessTest = (node: Node, file: LintedFile): boolean =>
  isSurelyPresent(node, file) && !isKnownAsPromise(node, file);

/** Promises are compared with each other, to see which is the latest. */
function isWrongOperand(node: Node, file: LintedFile): boolean {
  const { parent } = node;
  if (parent.type !== 'BinaryExpression' || !EQUALITY.has(parent.operator)) return true;
  const other = parent.left === node ? parent.right : parent.left;
  if (isNullish(other)) return isPointlessTest(node, file);
  const value = valueOf(other, usesToJudge(file).values);
  return (
    (value instanceof Builtin && value.name !== 'Promise' && isPointlessTest(node, file)) ||
    (node.type === 'CallExpression' && !isTestCode(file) && !isBuiltin(value, 'Promise'))
  );
}

function isWrongArgument({ parent }: Node, file: LintedFile): boolean {
  return (
    parent.type === 'CallExpression' &&
    WANTS_A_VALUE.test(calleeNameOf(parent)) &&
    valueOf(parent.callee, usesToJudge(file).values) instanceof Builtin
  );
}

export default defineCheck({
  name: 'no-missing-await',
  group: 'bugs',
  codes: {
    W425: {
      message: "'{a}' is a promise{detail}, so this test always goes one way; add 'await'.",
      why: 'A promise is truthy whatever it resolves to, so `if (!isAllowed(user))` lets everyone in.',
      example: 'async function isAllowed(user) {\n  return user.isAdmin;\n}\nif (!isAllowed(user)) refuse();',
    },
    W426: {
      message: "'{a}' is a promise{detail}, and is used as its value; add 'await'.",
      why: "In a string it is '[object Promise]', in arithmetic `NaN`, and spread it gives nothing or throws.",
      example: 'async function count() {\n  return 1;\n}\nshow(`${count()} items`);',
    },
    W427: {
      message: "'{a}' is a promise{detail}, and has no member '{b}'; add 'await'.",
      why: 'The member belongs to what the promise resolves to. In a chain, write `(await load()).name`.',
      example: 'async function load() {\n  return { name: 1 };\n}\nshow(load().name);',
    },
  },
  check(file) {
    const { byRole, members } = usesToJudge(file);
    const resolved = { kind: 'resolved' } as const;
    for (const known of byRole.test)
      if (mayBePromise(known) && isPointlessTest(known.node, file))
        reportIfWrong('W425', known, resolved, file);
    for (const known of byRole.operand)
      if (mayBePromise(known) && isWrongOperand(known.node, file))
        reportIfWrong('W426', known, resolved, file);
    for (const known of byRole.argument)
      if (mayBePromise(known) && isWrongArgument(known.node, file))
        reportIfWrong('W426', known, resolved, file);
    for (const known of byRole.iterated)
      if (mayBePromise(known)) reportIfWrong('W426', known, resolved, file);
    for (const known of byRole.object)
      if (
        mayBePromise(known) &&
        propertyNameOf(known.node.parent) === undefined &&
        memberOf(known.node)!.property.type === 'Literal'
      )
        reportIfWrong('W426', known, resolved, file);
    for (const use of members) {
      const { name, place, access } = use;
      if (mayBePromise(use) && !PROMISE.has(name) && access !== 'writes')
        reportIfWrong('W427', use, { kind: 'resolved', name }, file, place);
    }
  },
});
