import { changeTo } from '../../base/finding.ts';
import type { Node } from '../../syntax/nodes.ts';
import { flag } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

/** Is it the type of the items in `...rest: any[]`, or in another spelling of that? */
function describesRest({ parent }: Node, file: LintedFile): boolean {
  let list = parent.type === 'TSTypeParameterInstantiation' ? parent.parent : parent;
  const isList =
    list.type === 'TSTypeReference'
      ? /^(?:Readonly)?Array$/.test(file.textOf(list.typeName))
      : list.type === 'TSArrayType' || list.type === 'TSTupleType';
  if (list.parent.type === 'TSTypeOperator') list = list.parent;
  return isList && list.parent.parent.type === 'RestElement';
}

export default defineCheck({
  name: 'no-explicit-any',
  group: 'opt-in',
  options: {
    ignoreRestArgs: flag('Allows `...rest: any[]`.'),
    fixToUnknown: flag('Has no effect: `unknown` may not compile, so only an editor offers it.'),
  },
  codes: {
    W532: {
      message: "'any' turns type checking off; give the real type, or 'unknown'.",
      why: 'Mistakes pass unseen wherever the value goes.',
      example: 'function parse(input: any) {}',
    },
  },
  language: 'ts',
  visit: {
    TSAnyKeyword(node, file) {
      if (file.own.ignoreRestArgs && describesRest(node, file)) return;
      file.report('W532', node, {
        suggest: () => changeTo(node, 'unknown'),
      });
    },
  },
});
