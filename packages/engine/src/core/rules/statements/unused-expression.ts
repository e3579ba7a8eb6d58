import { isFunction, isUnary, unwrap, type Node, type NodeType } from '../../syntax/nodes.ts';
import { flag, idioms, inRecommended, type Own } from '../check-options.ts';
import { leadingAwait } from '../expressions/leading-await.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isDeliberateRead } from './deliberate-reads.ts';

const ACTIONS = new Set<NodeType>([
  'AssignmentExpression',
  'AwaitExpression',
  'CallExpression',
  'ClassExpression',
  'ImportExpression',
  'NewExpression',
  'UpdateExpression',
  'YieldExpression',
]);

const isAction = (node: Node): boolean =>
  ACTIONS.has(node.type) || isUnary(node, 'delete') || isUnary(node, 'void');

/** Is it written for what it does, as `ready && start()` is, though it is no call or assignment itself? */
function leadsToAction(expression: Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case 'LogicalExpression':
      return leadsToAction(node.right);
    case 'ConditionalExpression':
      return leadsToAction(node.consequent) || leadsToAction(node.alternate);
    case 'SequenceExpression':
      return node.expressions.every(leadsToAction);
    case 'UnaryExpression':
      return isAction(node) || (node.argument.type === 'CallExpression' && isFunction(node.argument.callee));
    default:
      return isAction(node) || node.type === 'TaggedTemplateExpression';
  }
}

const options = {
  ...idioms(
    '`box.offsetWidth;`, `.to.be.true` and a read with a comment',
    (all) => inRecommended(all) && all.expr !== false,
  ),
  allowShortCircuit: flag(
    'Allows `ready && start()`.',
    ({ modern, expr, named }) => modern && expr !== false && !named.has('no-unused-expressions'),
  ),
  allowTernary: flag('Allows a choice between calls.'),
  allowTaggedTemplates: flag('Allows a tagged template.'),
  enforceForJSX: flag('Reports an element.'),
  ignoreDirectives: flag('Has no effect: a directive always passes.'),
};

/** The same as ESLint judges it, by an option for each form. */
function isAllowed(expression: Node, file: LintedFile<'W030', Own<typeof options>>): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case 'LogicalExpression':
      return file.own.allowShortCircuit && isAllowed(node.right, file);
    case 'ConditionalExpression':
      return file.own.allowTernary && isAllowed(node.consequent, file) && isAllowed(node.alternate, file);
    case 'ClassExpression':
      return false;
    case 'TaggedTemplateExpression':
      return file.own.allowTaggedTemplates;
    default:
      return node.type.startsWith('JSX')
        ? !file.own.enforceForJSX
        : isAction(node) || expression.type === 'TSSatisfiesExpression';
  }
}

export default defineCheck({
  name: 'no-unused-expressions',
  option: 'expr',
  options,
  codes: {
    W030: {
      message: 'This statement computes a value and drops it; assign it, or write a call.',
      why: 'It is often a call that lacks its parentheses, or `==` written for `=`. `expr` allows it.',
      example: 'player.stop;',
    },
  },
  visit: {
    ExpressionStatement(node, file) {
      const { expression, directive } = node;
      // `kind satisfies never;` is there for the compiler.
      if (
        directive !== undefined ||
        expression.type === 'TSSatisfiesExpression' ||
        isAction(unwrap(expression))
      )
        return;
      const { allowIdioms, allowShortCircuit } = file.own;
      if (
        (allowShortCircuit && leadsToAction(expression)) ||
        (!file.options.modern && leadingAwait(expression, file))
      )
        return;
      if (allowIdioms && isDeliberateRead(node, file)) return;
      file.report('W030', file.places.lastToken(expression), { when: expression.end, range: expression });
    },
  },
  whenNamed: {
    visit: {
      ExpressionStatement(node, file) {
        if (node.directive !== undefined || isAllowed(node.expression, file)) return;
        const { embedding } = file.source;
        // A Vue handler has no room for an `if`.
        if (embedding?.isTemplate && embedding.format === 'vue' && leadsToAction(node.expression)) return;
        if (!(file.own.allowIdioms && isDeliberateRead(node, file))) file.report('W030', node.expression);
      },
    },
  },
});
