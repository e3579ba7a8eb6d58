import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { choice, words } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

const SETTINGS: ('enforce' | 'ignore')[] = ['enforce', 'ignore'];

const listsItsKeys = (node: Node): boolean =>
  node.type === 'ObjectExpression' && node.properties.every(({ type }) => type === 'Property');

export default defineCheck({
  name: 'jsx-props-no-spreading',
  aliases: ['react/jsx-props-no-spreading'],
  group: 'opt-in',
  options: {
    html: choice('Whether plain elements are checked.', SETTINGS, 'enforce'),
    custom: choice('Whether components are checked.', SETTINGS, 'enforce'),
    explicitSpread: choice('Whether an object literal is reported.', SETTINGS, 'enforce'),
    exceptions: words('Tags for which the opposite holds.'),
  },
  codes: {
    W574: {
      message: 'List the props that this element gets.',
      why: 'A spread hides what is passed, and may pass more than is meant.',
      example: 'const field = <input {...props} />;',
    },
  },
  language: 'jsx',
  visit: {
    JSXSpreadAttribute(node, file) {
      const { html, custom, explicitSpread, exceptions } = file.own;
      const tag = file.textOf((node.parent as NodeOf<'JSXOpeningElement'>).name);
      const isIgnored = (/^[a-z][^.]*$/.test(tag) ? html : custom) === 'ignore';
      if (isIgnored !== exceptions.includes(tag)) return;
      if (explicitSpread === 'enforce' || !listsItsKeys(node.argument)) file.report('W574', node);
    },
  },
});
