import { childrenOf } from '../../syntax/children.ts';
import { callOf, isUnary, type Node } from '../../syntax/nodes.ts';
import { isGlobal, type Invocation } from '../analysis/globals.ts';
import { supersede } from '../analysis/overlaps.ts';
import { flag, type Own } from '../check-options.ts';
import { removeCharacter, rewrite } from '../edits.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const isBooleanCall = (node: Node, file: LintedFile): node is Invocation =>
  (node.type === 'CallExpression' || node.type === 'NewExpression') && isGlobal(node.callee, 'Boolean', file);

const options = {
  enforceForLogicalOperands: flag('Looks into the operands of `&&` and `||` in a test.'),
  enforceForInnerExpressions: flag('Looks into all that gives a test its value.'),
};

type File = LintedFile<'W409', Own<typeof options>>;

/** Is the parent's truth that of the node, as far as the options look? */
function decidesParent(node: Node, { own }: File): boolean {
  const { parent } = node;
  if (parent.type === 'LogicalExpression' && parent.operator !== '??')
    return own.enforceForLogicalOperands || own.enforceForInnerExpressions;
  if (!own.enforceForInnerExpressions) return false;
  if (parent.type === 'ConditionalExpression') return parent.test !== node;
  return /^(?:Logical|Sequence)Expression$/.test(parent.type) && childrenOf(parent).at(-1) === node;
}

/** Is the value turned into a boolean anyway? */
function isTested(expression: Node, file: File): boolean {
  let node = expression.parent.type === 'ChainExpression' ? expression.parent : expression;
  while (decidesParent(node, file)) node = node.parent;
  const { parent } = node;
  if (isBooleanCall(parent, file)) return parent.arguments[0] === node;
  return isUnary(parent, '!') || ('test' in parent && parent.test === node && parent.type !== 'SwitchCase');
}

export default defineCheck({
  name: 'no-extra-boolean-cast',
  group: 'suspect',
  options,
  codes: {
    W409: {
      message: "Remove this '{a}'; the value is tested for truth anyway.",
      why: 'It changes nothing, and hides what is tested.',
      example: 'if (!!items.length) show();',
      fix: 'Removes a `!!`.',
    },
  },
  visit: {
    UnaryExpression(node, file) {
      const { argument: inner, start } = node;
      if (
        node.operator !== '!' ||
        inner.type !== 'UnaryExpression' ||
        inner.operator !== '!' ||
        !isTested(node, file)
      )
        return;
      // At the start of a statement, what is left could join the line before, or read as a declaration.
      const isSafe =
        !/^(?:Conditional|Logical|Sequence)Expression$/.test(node.parent.type) ||
        /[=(,]/.test(file.text.charAt(file.tokens.previousEnd(start) - 1));
      const fix = isSafe
        ? () => rewrite(node, inner.argument, [removeCharacter(start), removeCharacter(inner.start)])
        : undefined;
      file.report('W409', node, { a: '!!', fix });
      supersede(file, { start, end: inner.start }, 'W018');
    },
  },
  names: {
    Boolean(id, file) {
      const call = callOf(id);
      if (call && isBooleanCall(call, file) && isTested(call, file))
        file.report('W409', call, { a: 'Boolean()' });
    },
  },
});
