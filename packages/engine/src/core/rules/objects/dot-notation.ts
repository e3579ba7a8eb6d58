import type { Fix } from '../../base/codes.ts';
import { matches } from '../../base/patterns.ts';
import type { NodeOf } from '../../syntax/nodes.ts';
import { literalTextOf } from '../analysis/names.ts';
import { only, pattern } from '../check-options.ts';
import { isReserved } from '../editions/reserved-words.ts';
import { replace, rewrite } from '../edits.ts';
import type { LintedFile } from '../linted-file.ts';
import { constantString } from '../literals/constant-string.ts';
import { defineCheck } from '../rule.ts';

const PLAIN_NAME = /^[A-Za-z_$][\w$]*$/;

function useDot(node: NodeOf<'MemberExpression'>, name: string, file: LintedFile): Fix | undefined {
  const { tokens, text } = file;
  const start = tokens.previous(file.places.outer(node.property).start);
  // `1['x']` and `a['x']in b` would run together, and comments would be lost.
  const wouldFuse =
    /^[\d_]+$/.test(text.slice(node.object.start, start)) || /[\w$]/.test(text.charAt(node.end));
  if (wouldFuse || tokens.commentsIn(start, node.end).length > 0) return undefined;
  const dotted = { ...node, computed: false, property: { type: 'Identifier', name } };
  return rewrite(node, dotted, [replace({ start, end: node.end }, node.optional ? name : `.${name}`)]);
}

export default defineCheck({
  name: 'dot-notation',
  differs: ['@typescript-eslint/dot-notation'],
  option: 'sub',
  options: { allowKeywords: only(true), allowPattern: pattern('Keys that match it may stand in brackets.') },
  codes: {
    W069: {
      message: "Write .{a} in place of ['{a}'].",
      why: 'The dot is shorter, and tools can follow it. `sub` allows the brackets.',
      example: "var size = box['size'];",
      fix: 'Changes the brackets to a dot.',
    },
  },
  visit: {
    ComputedMember(node, file) {
      // In TypeScript, brackets reach index signatures and private members, which a dot may not.
      if (file.source.dialect.typescript) return;
      const name = constantString(node.property);
      if (name === undefined || !PLAIN_NAME.test(name) || isReserved(name, node.start, file)) return;
      if (name === 'eval' || name === 'arguments' || file.textOf(node.property).includes('\\')) return;
      const place = file.places.tokenBefore(file.tokens.previous(file.places.outer(node.property).end));
      file.report('W069', place, {
        a: name,
        fix: () => useDot(node, name, file),
        range: { start: file.tokens.after(node.object), end: node.end },
      });
    },
  },
  whenNamed: {
    visit: {
      ComputedMember(node, file) {
        const a = literalTextOf(node.property);
        if (a === undefined || !PLAIN_NAME.test(a) || matches(file.own.allowPattern, a)) return;
        const isSafe = !file.source.dialect.typescript && !isReserved(a, node.start, file);
        file.report('W069', node.property, { a, fix: () => (isSafe ? useDot(node, a, file) : undefined) });
      },
    },
  },
});
