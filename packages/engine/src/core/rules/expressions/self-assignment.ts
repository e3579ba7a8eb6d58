import { isTypeWrapper, unwrap, withoutSatisfies, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { memberNameOf, staticKeyOf } from '../analysis/names.ts';
import { isSamePlace } from '../analysis/same-code.ts';
import { hasTypeComment } from '../analysis/wrappers.ts';
import { flag, idioms, type Idioms } from '../check-options.ts';
import { LOGICAL_ASSIGNMENTS } from '../flow/expression-tracer.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

type File = LintedFile<'W337', Idioms & { props: boolean }>;

function checkArrays(
  { elements: targets }: NodeOf<'ArrayPattern'>,
  { elements: values }: NodeOf<'ArrayExpression'>,
  file: File,
): void {
  for (const [index, value] of values.entries()) {
    const target = targets[index];
    if (value?.type === 'SpreadElement') {
      // What follows a spread has no known place.
      if (target?.type === 'RestElement' && index === values.length - 1)
        check(target.argument, value.argument, file);
      return;
    }
    if (target && value) check(target, value, file);
  }
}

function checkObjects(
  { properties: targets }: NodeOf<'ObjectPattern'>,
  { properties }: NodeOf<'ObjectExpression'>,
  file: File,
): void {
  const values = new Map<string | undefined, Node>();
  for (const property of properties) {
    // A spread may replace any key before it.
    if (property.type === 'SpreadElement') values.clear();
    else values.set(staticKeyOf(property), property.value);
  }
  values.delete(undefined);
  for (const target of targets) {
    const value = values.get(staticKeyOf(target));
    if (value && target.type === 'Property') check(target.value, value, file);
  }
}

/** With a cast, the assignment tells the compiler something. */
const isCast = (value: Node, file: File): boolean =>
  isTypeWrapper(withoutSatisfies(value)) || (file.own.allowIdioms && hasTypeComment(value, file));

/** Setting one of these acts even if the value stays: it moves a caret, clears a canvas or loads a page again. */
const ACTS_WHEN_SET = /^(?:value|width|height|src|href|hash|location)$/;

/** Where a variable `width` is in scope, `this.width = this.width` is more likely a typo for `this.width = width`. */
function isDoneForEffect(target: Node, file: File): boolean {
  if (!file.own.allowIdioms || target.type !== 'MemberExpression') return false;
  const name = memberNameOf(target) ?? '';
  return ACTS_WHEN_SET.test(name) && !file.scopes.at(target.start).lookup(name);
}

function check(target: Node, value: Node, file: File): void {
  if (target.type === 'ArrayPattern' && value.type === 'ArrayExpression') checkArrays(target, value, file);
  else if (target.type === 'ObjectPattern' && value.type === 'ObjectExpression')
    checkObjects(target, value, file);
  else if (
    (file.own.props || target.type === 'Identifier') &&
    isSamePlace(target, value) &&
    !isTypeWrapper(target) &&
    !isCast(value, file) &&
    !isDoneForEffect(target, file)
  )
    file.report('W337', value, { a: file.textOf(value).replace(/\s+/g, '') });
}

export default defineCheck({
  name: 'no-self-assign',
  group: 'bugs',
  options: {
    ...idioms('properties whose setters act, such as `value`, `width`, `src` and `href`'),
    props: flag('Reports properties too.', true),
  },
  codes: {
    W337: {
      message: "This gives '{a}' the value that it has already.",
      why: 'It changes nothing; one side is meant to be something else.',
      example: 'function resize(width) {\n  width = width;\n}',
    },
  },
  visit: {
    AssignmentExpression({ operator, left, right }, file) {
      const mayMatch = left.type === right.type || right !== unwrap(right) || left.type.endsWith('Pattern');
      if (mayMatch && (operator === '=' || LOGICAL_ASSIGNMENTS.has(operator)))
        check(left, withoutSatisfies(right), file);
    },
  },
});
