import type { LintedFile } from '../linted-file.ts';
import { hasES6, type Options } from '../../options/options.ts';
import type { Binding, Reference } from '../../scope/model.ts';
import { contains } from '../../base/ranges.ts';
import { isFunction, unwrap, type Node } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';

/** Is the expression's value dropped? */
export function isDiscarded(node: Node): boolean {
  const { parent } = node;
  if (parent.type === 'SequenceExpression') return parent.expressions.at(-1) !== node || isDiscarded(parent);
  return parent.type === 'ExpressionStatement' || (parent.type === 'ForStatement' && parent.test !== node);
}

/** A longer expression counts as a use, so that each name in it need not climb all of it. */
const LONGEST_SUM = 20;

/** `x = 1` does not read `x`, and `x++` or `x = x + 1` read it only to write it back. */
function onlyFeedsItself({ id, isWrite }: Reference): boolean {
  if (isWrite) {
    const { parent } = patternRootOf(id as Node);
    if (parent.type === 'UpdateExpression') return isDiscarded(parent);
    if (parent.type !== 'AssignmentExpression' || parent.operator === '=') return true;
    // `x ||= f()` decides by `x` whether `f` runs.
    return isDiscarded(parent) && !['||=', '&&=', '??='].includes(parent.operator);
  }
  let outer = id.parent;
  for (let level = 0; outer.type === 'BinaryExpression' && level < LONGEST_SUM; level++) outer = outer.parent;
  if (outer.type !== 'AssignmentExpression' || !isDiscarded(outer)) return false;
  return outer.left.type === 'Identifier' && outer.left.name === id.name;
}

const HOLDERS = new Set([
  'ObjectExpression',
  'Property',
  'ArrayExpression',
  'MethodDefinition',
  'PropertyDefinition',
  'ClassBody',
]);

/** Does the reference run only once something else has reached it through the binding itself? */
function isInsideItself({ id, scope, isInType }: Reference, { declarations }: Binding): boolean {
  return declarations.some(({ node, kind }) => {
    if (kind === 'param' || !contains(node, id.start)) return false;
    if (isFunction(node) || kind === 'type') return true;
    const value =
      node.type === 'VariableDeclarator' && node.init && node.id.type === 'Identifier'
        ? unwrap(node.init)
        : node;
    let outermost: Node | undefined;
    for (let { home } = scope; home.start >= value.start && home.parent; home = home.parent.home)
      outermost = home.node;
    if (!outermost || !isFunction(outermost)) return isInType && kind === 'class';
    while (outermost !== value && (HOLDERS.has(outermost.parent.type) || outermost.parent === value))
      outermost = outermost.parent;
    return (
      outermost === value && (isFunction(value) || HOLDERS.has(value.type) || value.type.startsWith('Class'))
    );
  });
}

/** To JSHint any mention is a use, but for a function's mention of itself, and an export list before ES6. */
function isMention({ id }: Reference, { declarations }: Binding, options: Options): boolean {
  if (id.parent.type === 'ExportSpecifier') return hasES6(options);
  for (const { node, kind } of declarations)
    if (kind !== 'param' && isFunction(node) && contains(node, id.start)) return false;
  return true;
}

export function isUsed(binding: Binding, { options }: LintedFile): boolean {
  for (const reference of binding.references) {
    const isUse = options.modern
      ? !onlyFeedsItself(reference) && !isInsideItself(reference, binding)
      : isMention(reference, binding, options);
    if (isUse) return true;
  }
  return false;
}
