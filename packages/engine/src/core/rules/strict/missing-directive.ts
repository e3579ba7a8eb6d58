import type { LintedFile } from '../linted-file.ts';
import type { Options } from '../../options/options.ts';
import { firstOperandOf, isLoopHead, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { firstCodeOf } from '../../syntax/prologue.ts';
import { defineRule } from '../rule.ts';

type File = LintedFile<'E007'>;

function checkFunction(node: FunctionNode, file: File): void {
  const { body } = node;
  const scope = file.scopes.of(node);
  if (scope.parent!.home.kind !== 'program' || file.isStrictIn(scope)) return;
  const { strict, globalstrict } = file.optionsAt(body.start);
  if (!file.isOnAt('E007', body.start) || (globalstrict && !strict)) return;
  if (body.type !== 'BlockStatement')
    return file.report('E007', file.places.tokenAfter(file.places.outer(body).end), { range: node });
  if (body.body.length === 0) return;
  const code = firstCodeOf(body.body);
  file.report('E007', file.places.tokenAfter(code?.start ?? body.end - 1), { range: node });
}

/** A function, or one that is called at once, can say "use strict" for itself. */
function isWrapper(expression: Node): boolean {
  const head = firstOperandOf(expression) ?? expression;
  return head.type === 'FunctionExpression' && !head.async;
}

/** The statements that JSHint lets stand outside strict code. */
function isExempt(node: Node): boolean {
  switch (node.type) {
    case 'ExpressionStatement':
      return node.directive !== undefined || isWrapper(node.expression);
    case 'VariableDeclaration':
      return isLoopHead(node) || node.parent.type === 'ExportNamedDeclaration';
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return node.parent.type.startsWith('Export') || (node.type === 'FunctionDeclaration' && !node.async);
    default:
      return node.type === 'TryStatement' && node.finalizer !== null;
  }
}

const wantsStrictFile = ({ strict, globalstrict }: Options): boolean =>
  strict === 'global' || Boolean(globalstrict && strict !== false);

function checkStatement(node: Node, file: File): void {
  // JSHint judges a statement once it has read it.
  if (!wantsStrictFile(file.options) || !wantsStrictFile(file.optionsAt(node.end - 1))) return;
  if (file.isStrictIn(file.scopes.around(node)) || isExempt(node)) return;
  const endsInBody = node.type === 'IfStatement' || ('body' in node && node.type !== 'DoWhileStatement');
  file.report(
    'E007',
    file.text[node.end - 1] === ';' && !endsInBody ? node.end - 1 : file.places.tokenAfter(node.end),
    { range: node },
  );
}

export default defineRule({
  option: 'strict',
  enabled: ({ strict, globalstrict }) => strict || globalstrict,
  codes: {
    E007: {
      message: 'Add "use strict" before this code.',
      why: 'Strict mode turns silent mistakes, such as assigning to an undeclared name, into errors.',
      example: '/* jshint strict: true */\nfunction start() { run(); }',
    },
  },

  visit: {
    ArrowFunctionExpression: checkFunction,
    FunctionDeclaration(node, file) {
      checkFunction(node, file);
      checkStatement(node, file);
    },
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
    ThrowStatement: checkStatement,
    TryStatement: checkStatement,
    VariableDeclaration: checkStatement,
    WhileStatement: checkStatement,
    WithStatement: checkStatement,
  },
});
