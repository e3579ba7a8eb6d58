import type { Edit, Fix } from '../../base/codes.ts';
import { indentationAt } from '../../source/lines.ts';
import type { Node } from '../../syntax/nodes.ts';
import { insert, replace, rewrite } from '../edits.ts';
import { SAYS_FALLS_THROUGH } from '../flow/fall-through.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { visitBodies } from './bodies.ts';

/** A comment on the body's last line goes inside the braces, unless it speaks of the case that the body ends. */
function endWithRemark(body: Node, file: LintedFile): number {
  const { tokens } = file;
  const [comment] = tokens.commentsIn(body.end, tokens.next(body.end));
  if (!comment || tokens.breaksLine(body.end, comment.start)) return body.end;
  return SAYS_FALLS_THROUGH.test(file.textOf(comment)) ? body.end : comment.end;
}

/** A body on a line of its own gets its closing brace on the next one, below the statement's start. */
function addBraces(body: Node, file: LintedFile): Edit[] {
  const { text, tokens } = file;
  const headEnd = tokens.previousEnd(body.start);
  const lineEnd = /\r\n?|\n/.exec(text.slice(headEnd, body.start))?.[0];
  if (!lineEnd) return [insert(body.start, '{ '), insert(body.end, ' }')];
  const closing = `${lineEnd}${indentationAt(body.parent.start, text)}}`;
  return [insert(headEnd, ' {'), insert(endWithRemark(body, file), closing)];
}

function makeBlock(body: Node, file: LintedFile): Fix {
  if (body.type !== 'EmptyStatement')
    return rewrite(body, { type: 'BlockStatement', body: [body] }, addBraces(body, file));
  const space = file.tokens.previousEnd(body.start) === body.start ? ' ' : '';
  return rewrite(body, { type: 'BlockStatement', body: [] }, [replace(body, `${space}{}`)]);
}

export default defineCheck({
  name: 'curly',
  option: 'curly',
  codes: {
    W116: {
      message: "Put '{a}' before '{b}': this body needs braces.",
      why: 'Without braces, a statement that is added later looks like part of the body and is not.',
      example: '/* jshint curly: true */\nif (ready) start();',
      fix: 'Adds the braces.',
    },
  },
  visit: visitBodies((body, file) => {
    if (body.type === 'BlockStatement') return;
    const details = {
      a: '{',
      b: file.tokens.valueAt(body.start),
      range: body,
      fix: () => makeBlock(body, file),
    };
    file.report('W116', file.places.tokenAfter(body.start), details);
  }),
});
