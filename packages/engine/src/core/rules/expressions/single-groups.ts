import type { Range } from '../../base/ranges.ts';
import { groupsAround } from '../../syntax/parentheses.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { areRequired } from './required-parentheses.ts';
import { seemNeeded } from './seemingly-needed-parentheses.ts';

const EXPRESSION = /^(?!TSEmpty|JSXEmpty).*Expression$|^(?:Identifier|Literal|TemplateLiteral|MetaProperty)$/;

/** Parentheses that tell the reader, or another rule, that an assignment is meant. */
const marksAssignment = ({ type, parent }: { type: string; parent: { type: string } }): boolean =>
  type === 'AssignmentExpression' && parent.type !== 'ExpressionStatement';

/** In JavaScript that is typed by comments, the parentheses after `@type` are the cast. */
function isCast({ start }: Range, file: LintedFile): boolean {
  const comment = file.tokens.commentsIn(file.tokens.previousEnd(start), start).at(-1);
  return comment !== undefined && /^\/\*\*[^]*@(?:type|satisfies)\b/.test(file.textOf(comment));
}

export default defineCheck({
  name: 'no-extra-parens',
  differs: true,
  option: 'singleGroups',
  codes: {
    W126: {
      message: 'Remove these needless parentheses.',
      why: 'They change nothing, and suggest that they do.',
      example: '/* jshint singleGroups: true */\nvar area = (width * height);',
    },
  },
  check(file) {
    const { text, tokens, options, source } = file;
    const checksGrammar = options.modern || source.dialect.typescript;
    for (const node of file.tree.nodes.all) {
      if (
        text[tokens.next(node.end)] !== ')' ||
        !EXPRESSION.test(node.type) ||
        node.parent.type === 'ChainExpression' ||
        node.parent.type === 'TSImportType'
      )
        continue;
      groupsAround(node, text, tokens).forEach((group, depth) => {
        if (seemNeeded(node, group, file) || (options.modern && isCast(group, file))) return;
        if (checksGrammar && depth === 0 && (areRequired(node, group.start, file) || marksAssignment(node)))
          return;
        file.report('W126', group);
      });
    }
  },
});
