import type { Range } from '../../base/ranges.ts';
import { kindOf, type Binding } from '../../scope/model.ts';
import { isLoop, isTypeWrapper, propertyNameOf, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { isWritten } from '../../syntax/patterns.ts';
import { nodesIn } from '../analysis/nodes-in.ts';
import { isCommonJs } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isAmbient } from '../variables/ambient.ts';
import { isExpectedToThrow } from './analysis/expected-throws.ts';
import { isNullish } from './analysis/forms.ts';
import { isMinified } from './analysis/minified.ts';
import { nullTestsOf, regionsAfter, suitsFalsyValue, type NullTest } from './analysis/null-tests.ts';
import { mentionsIn, NEAR } from './analysis/places.ts';
import { reachingStores, storedBy, storesOf } from './analysis/stores.ts';
import { throwsIfAbsent } from './analysis/sure-throws.ts';

type File = LintedFile<'W432'>;

const MAY_CHANGE_ANYTHING = [
  'CallExpression',
  'NewExpression',
  'AwaitExpression',
  'YieldExpression',
  'AssignmentExpression',
] as const;

/** May the place get a value between the test and the use, other than by a plain assignment there? */
function mayChange(subject: Node, between: Range, use: Node, file: File): boolean {
  const { scopes } = file;
  if (scopes.at(use.start).home !== scopes.at(subject.start).home) return true;
  for (let node = use; node.start > subject.start; node = node.parent) if (isLoop(node)) return true;
  const binding = subject.type === 'Identifier' ? scopes.bindingOf(subject) : undefined;
  const stores = binding && storesOf(binding, file);
  if (stores && stores.every(({ isDeferred }) => !isDeferred)) return false;
  return MAY_CHANGE_ANYTHING.some((type) => nodesIn(between, type, file).some(({ end }) => end <= use.start));
}

/** `!list && list.length` is wrong for a string too. */
const isLengthBeside = (use: Node, { parent }: Node): boolean =>
  parent.type === 'LogicalExpression' && use.end <= parent.end && propertyNameOf(use.parent) === 'length';

function checkTest({ test, subject, isAbsentIf, isLoose }: NullTest, file: File): void {
  for (const { start, end } of regionsAfter(test, isAbsentIf)) {
    const [first] = mentionsIn({ start, end: Math.min(end, start + NEAR) }, subject, file);
    if (!first) continue;
    // The other branch of an `if` has not run.
    const between = {
      start: test.parent.type === 'LogicalExpression' ? subject.end : start,
      end: first.start,
    };
    if (!throwsIfAbsent(first) || mentionsIn(between, subject, file).length > 0) return;
    if (isWritten(first) || mayChange(subject, between, first, file)) return;
    if (!isLoose || !suitsFalsyValue(first) || isLengthBeside(first, test))
      file.report('W432', first, {
        a: file.textOf(subject),
        detail: 'the test before it says that it has no value',
      });
    return;
  }
}

/** Is the variable read from when nothing but `null`, or nothing at all, can have been stored in it? */
function checkVariable(binding: Binding, file: File): void {
  const use = binding.references[0]?.id as Node | undefined;
  const { init, end } = binding.declarations[0].node as NodeOf<'VariableDeclarator'>;
  if (use && init && end <= use.start && !isNullish(init)) return;
  if (!use || !throwsIfAbsent(use) || file.scopes.at(use.start).home !== binding.scope.home) return;
  if (binding.declarations[0].id.typeAnnotation || (init && isTypeWrapper(init))) return;
  if (binding.scope.kind === 'program' && !file.isModule && !isCommonJs(file)) return;
  const stores = reachingStores(use, binding, file);
  const [last, another] = stores ?? [];
  // W340 has a variable that never gets a value, and E056 a `let` that is used above its declaration.
  const stored = last && storedBy(last);
  const isEmpty = last
    ? stored === null || (stored !== undefined && isNullish(stored))
    : kindOf(binding) === 'var';
  if (
    !stores ||
    another ||
    !isEmpty ||
    (!stored && storesOf(binding, file)!.every((each) => storedBy(each) === null))
  )
    return;
  if (!isAmbient(binding.declarations[0], file) && !isExpectedToThrow(use, file))
    file.report('W432', use, { a: binding.name, detail: 'it has not been given a value yet' });
}

export default defineCheck({
  name: 'no-null-access',
  group: 'bugs',
  codes: {
    W432: {
      message: "This use of '{a}' throws, since {detail}.",
      why: 'The value is `null` or `undefined` here. Often a `!` is too many or missing, or `&&` and `||` are swapped.',
      example: 'function nameOf(user) {\n  if (user === null) return user.name;\n}',
    },
  },
  check(file) {
    if (isMinified(file)) return;
    for (const found of nullTestsOf(file)) checkTest(found, file);
    for (const binding of file.scopes.bindings)
      if (binding.declarations[0].node.type === 'VariableDeclarator') checkVariable(binding, file);
  },
});
