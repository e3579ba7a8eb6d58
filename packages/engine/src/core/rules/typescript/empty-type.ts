import { matches } from '../../base/patterns.ts';
import { choice, pattern } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-empty-object-type',
  aliases: ['no-empty-interface'],
  differs: ['@typescript-eslint/no-empty-interface'],
  group: 'opt-in',
  options: {
    allowInterfaces: choice(
      'Which empty interfaces pass.',
      ['always', 'never', 'with-single-extends'],
      'never',
    ),
    allowObjectTypes: choice('Whether `{}` passes.', ['always', 'never'], 'never'),
    allowWithName: pattern('Types whose names match it pass.'),
  },
  codes: {
    W531: {
      message: 'This type has no members, so {detail}.',
      why: '`{}` admits all but `null` and `undefined`, even numbers and strings. `object`, `unknown` or `Record<string, never>` is mostly meant.',
      example: 'let settings: {};',
    },
  },
  language: 'ts',
  visit: {
    TSInterfaceDeclaration({ id, body, extends: bases }, file) {
      const { allowInterfaces, allowWithName } = file.own;
      const mostBases = { always: -1, 'with-single-extends': 0, never: 1 }[allowInterfaces];
      if (body.body.length > 0 || bases.length > mostBases || matches(allowWithName, id.name)) return;
      const detail =
        bases.length > 0 ? 'it is only another name for what it extends' : 'nearly any value fits it';
      file.report('W531', id, { detail });
    },
    TSTypeLiteral(node, file) {
      const { members, parent } = node;
      if (
        members.length > 0 ||
        file.own.allowObjectTypes === 'always' ||
        parent.type === 'TSIntersectionType'
      )
        return;
      if (parent.type === 'TSTypeAliasDeclaration' && matches(file.own.allowWithName, parent.id.name)) return;
      file.report('W531', node, { detail: 'nearly any value fits it' });
    },
  },
});
