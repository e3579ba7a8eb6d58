import type { LintedFile } from '../../lint/linted-file.ts';
import { directiveOf, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';

type File = LintedFile<'E007'>;

function checkFunction(node: FunctionNode, file: File): void {
  const { body } = node;
  const isOutermost = file.scopes.at(body.start).home.parent?.home.kind === 'program';
  if (!isOutermost || file.isStrictAt(body.start) || !file.optionsAt(body.start).strict) return;
  if (body.type !== 'BlockStatement')
    return file.report('E007', file.places.tokenAfter(file.places.outer(body).end));
  if (body.body.length === 0) return;
  const code = body.body.find((statement) => directiveOf(statement) === undefined);
  file.report('E007', file.places.tokenAfter(code?.start ?? body.end - 1));
}

/** A function, or one that is called at once, can say "use strict" for itself. */
function isWrapper(node: Node): boolean {
  if (node.type !== 'ExpressionStatement') return false;
  const { expression } = node;
  const head =
    expression.type === 'CallExpression'
      ? expression.callee
      : expression.type === 'MemberExpression'
        ? expression.object
        : expression;
  return head.type === 'FunctionExpression' || node.directive !== undefined;
}

function checkStatement(node: Node, file: File): void {
  const { strict, globalstrict } = file.options;
  if (
    !(strict === 'global' || (globalstrict && strict !== false)) ||
    file.isStrictAt(node.start) ||
    isWrapper(node)
  )
    return;
  if (
    node.type === 'VariableDeclaration' &&
    !node.parent.type.match(/^(?:Program|Block|Switch|If|Labeled)/) &&
    !('body' in node.parent && node.parent.body === node)
  )
    return;
  const endsInSemicolon =
    file.text[node.end - 1] === ';' &&
    !('body' in node && node.type !== 'DoWhileStatement') &&
    node.type !== 'IfStatement';
  file.report('E007', endsInSemicolon ? node.end - 1 : file.places.tokenAfter(node.end));
}

export default defineRule({
  codes: {
    E007: {
      message: 'Add "use strict" before this code.',
      why: 'Strict mode turns silent mistakes, such as assigning to an undeclared name, into errors.',
      example: '/* jshint strict: true */\nfunction start() { run(); }',
    },
  },
  enabled: (options) => options.strict || options.globalstrict,
  visit: {
    ArrowFunctionExpression: checkFunction,
    FunctionDeclaration: checkFunction,
    FunctionExpression: checkFunction,
    BreakStatement: checkStatement,
    ClassDeclaration: checkStatement,
    ContinueStatement: checkStatement,
    DebuggerStatement: checkStatement,
    DoWhileStatement: checkStatement,
    ExportAllDeclaration: checkStatement,
    ExportDefaultDeclaration: checkStatement,
    ExportNamedDeclaration: checkStatement,
    ExpressionStatement: checkStatement,
    ForInStatement: checkStatement,
    ForOfStatement: checkStatement,
    ForStatement: checkStatement,
    IfStatement: checkStatement,
    ImportDeclaration: checkStatement,
    ReturnStatement: checkStatement,
    SwitchStatement: checkStatement,
    ThrowStatement: checkStatement,
    TryStatement: checkStatement,
    VariableDeclaration: checkStatement,
    WhileStatement: checkStatement,
    WithStatement: checkStatement,
  },
});
