import type { NodeOf } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-danger',
  aliases: ['react/no-danger'],
  group: 'opt-in',
  codes: {
    W576: {
      message: 'This puts raw HTML on the page; make sure that no user can write it.',
      why: 'React escapes all other text, and here a script can get through.',
      example: 'const body = <div dangerouslySetInnerHTML={{ __html: comment }} />;',
    },
  },
  language: 'jsx',
  visit: {
    JSXAttribute(node, file) {
      const { name: tag } = node.parent as NodeOf<'JSXOpeningElement'>;
      if (node.name.name === 'dangerouslySetInnerHTML' && /^[a-z]/.test(file.textOf(tag)))
        file.report('W576', node);
    },
  },
});
