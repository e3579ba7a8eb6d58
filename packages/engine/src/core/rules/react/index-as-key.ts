import { isFunction, isNamed, keyOf, propertyNameOf, unwrap, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const LOOPING = /^(?:every|filter|find|findIndex|flatMap|forEach|map|reduce|reduceRight|some)$/;
const MAKES_ELEMENT = /^(?:React\.)?(?:clone|create)Element$/;

/** Is it the parameter in which an array method hands its callback the position? */
function isIndex(node: Node, file: LintedFile): boolean {
  const { id, node: callback } =
    (node.type === 'Identifier' && file.scopes.bindingOf(node)?.declarations[0]) || {};
  if (!callback || !isFunction(callback) || callback.parent.type !== 'CallExpression') return false;
  const { callee, arguments: given } = callback.parent;
  const method = propertyNameOf(unwrap(callee)) ?? '';
  const place = /^(?:React\.)?Children\./.test(file.textOf(callee)) ? 1 : 0;
  return (
    LOOPING.test(method) &&
    given[place] === callback &&
    callback.params[method.startsWith('reduce') ? 2 : 1] === id
  );
}

const operandsOf = (node: Node): Node[] =>
  node.type === 'BinaryExpression' ? [...operandsOf(node.left), ...operandsOf(node.right)] : [node];

/** The values that a key is plainly made of. */
function partsOf(key: Node): Node[] {
  if (key.type === 'TemplateLiteral') return key.expressions;
  if (key.type !== 'CallExpression') return operandsOf(key);
  const { callee } = key;
  if (callee.type === 'MemberExpression') return propertyNameOf(callee) === 'toString' ? [callee.object] : [];
  return isNamed(callee, 'String') ? key.arguments : [];
}

function checkKey(key: Node, file: LintedFile<'W575'>): void {
  if (partsOf(key).some((part) => isIndex(part, file))) file.report('W575', key);
}

export default defineCheck({
  name: 'no-array-index-key',
  aliases: ['react/no-array-index-key'],
  group: 'opt-in',
  codes: {
    W575: {
      message: 'This key follows the position, not the item; use an id.',
      why: 'When the list is sorted or loses an item, state sticks to the wrong one.',
      example: 'const rows = orders.map((order, index) => <Row key={index} order={order} />);',
    },
  },
  language: 'jsx',
  visit: {
    JSXAttribute({ name, value }, file) {
      if (name.name === 'key' && value?.type === 'JSXExpressionContainer') checkKey(value.expression, file);
    },
    CallExpression({ callee, arguments: [, props] }, file) {
      if (props?.type !== 'ObjectExpression' || !MAKES_ELEMENT.test(file.textOf(callee))) return;
      for (const each of props.properties)
        if (each.type === 'Property' && keyOf(each) === 'key') checkKey(each.value, file);
    },
  },
});
