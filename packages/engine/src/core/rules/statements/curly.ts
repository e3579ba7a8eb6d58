import type { Edit, Fix } from '../../base/codes.ts';
import { indentationAt } from '../../source/lines.ts';
import type { Loop, Node, NodeOf } from '../../syntax/nodes.ts';
import type { Own } from '../check-options.ts';
import { insert, replace, rewrite } from '../edits.ts';
import { SAYS_FALLS_THROUGH } from '../flow/fall-through.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { continuesChain, visitBodies } from './bodies.ts';
import { options, wronglyBraced } from './brace-styles.ts';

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

function askForBraces(body: Node, file: LintedFile<'W116'>): void {
  const details = {
    a: '{',
    b: file.tokens.valueAt(body.start),
    range: body,
    fix: () => makeBlock(body, file),
  };
  file.report('W116', file.places.tokenAfter(body.start), details);
}

type File = LintedFile<'W116' | 'W517', Own<typeof options>>;

function checkStyle(bodies: readonly Node[], file: File): void {
  for (const body of wronglyBraced(bodies, file)) {
    if (body.type === 'BlockStatement') file.report('W517', body.start);
    else askForBraces(body, file);
  }
}

const checkLoop = ({ body }: Loop, file: File): void => checkStyle([body], file);

function checkBranches(first: NodeOf<'IfStatement'>, file: File): void {
  if (continuesChain(first)) return;
  const branches: Node[] = [];
  let link: Node | null = first;
  for (; link?.type === 'IfStatement'; link = link.alternate) branches.push(link.consequent);
  checkStyle(link ? [...branches, link] : branches, file);
}

export default defineCheck({
  name: 'curly',
  option: 'curly',
  options,
  codes: {
    W116: {
      message: "Put '{a}' before '{b}': this body needs braces.",
      why: 'Without braces, a statement that is added later looks like part of the body and is not.',
      example: '/* jshint curly: true */\nif (ready) start();',
      fix: 'Adds the braces.',
    },
    W517: {
      group: 'opt-in',
      message: 'The config asks for no braces around a body like this one.',
      why: 'Under "multi" and "multi-or-nest", a short body stands bare.',
      example: 'if (ready) {\n  start();\n}',
      exampleOptions: ['multi'],
    },
  },
  visit: visitBodies(
    (body, file: LintedFile<'W116'>) => body.type !== 'BlockStatement' && askForBraces(body, file),
  ),
  whenNamed: {
    visit: {
      DoWhileStatement: checkLoop,
      ForInStatement: checkLoop,
      ForOfStatement: checkLoop,
      ForStatement: checkLoop,
      WhileStatement: checkLoop,
      IfStatement: checkBranches,
    },
  },
});
