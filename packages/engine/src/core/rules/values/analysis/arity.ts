// Most JavaScript marks an optional parameter only by convention, so a parameter in doubt is optional.
import type { Arity } from '../../../base/arity.ts';
import { isNamed, type FunctionNode, type Node } from '../../../syntax/nodes.ts';
import { EQUALITY } from '../../../syntax/operators.ts';
import { isAssigned } from '../../../syntax/patterns.ts';
import type { LintedFile } from '../../linted-file.ts';
import { perFile } from '../../per-file.ts';

/** A JSDoc tag's type, the bracket that marks it optional, and its name. */
const PARAM_TAG = /@(?:param|arg|argument)\s+(?:\{([^@]*?)\}[\s*]+)?(\[)?([\w$]+)(?![\w$.])/g;
const OPTIONAL_TYPE = /=\s*$|(?:^|\|)\s*(?:undefined|void)\s*(?:\||$)/;

/** What may stand between a function and its doc comment, as in `export const f = ` and `exports.f = `. */
const LEADS_TO_FUNCTION = /^(?:Export|Variable|AssignmentExpression|ExpressionStatement|Property$)/;

/** To these, `undefined` is a value like any other. */
const TAKES_ANY_VALUE = /^(?:console|Math)\./;

/** Does it test the value, replace it, or do no harm without one? */
function allowsForAbsence(use: Node): boolean {
  const { parent } = use;
  switch (parent.type) {
    case 'LogicalExpression':
    case 'SwitchStatement':
      return true;
    case 'UnaryExpression':
      return parent.operator === '!' || parent.operator === 'typeof';
    case 'BinaryExpression':
      return EQUALITY.has(parent.operator) || (parent.operator === 'instanceof' && parent.left === use);
    case 'MemberExpression':
      return parent.optional && parent.object === use;
    case 'CallExpression':
      return parent.optional && parent.callee === use;
    case 'SpreadElement':
      return parent.parent.type === 'ObjectExpression';
    default:
      return ('test' in parent && parent.test === use) || isAssigned(use);
  }
}

/** Is it passed to another function, which may do without it, or is it only one of two choices? */
function isHandedOn(use: Node, file: LintedFile): boolean {
  const { parent } = use;
  if (parent.type !== 'CallExpression' && parent.type !== 'NewExpression')
    return parent.type === 'ConditionalExpression';
  return parent.callee !== use && !TAKES_ANY_VALUE.test(file.textOf(parent.callee));
}

function commentsAbove(node: FunctionNode, file: LintedFile): string {
  const isLaterDeclarator = (part: Node): boolean =>
    part.parent.type === 'VariableDeclaration' && part.parent.declarations[0] !== part;
  let head: Node = node;
  while (LEADS_TO_FUNCTION.test(head.parent.type) && !isLaterDeclarator(head)) head = head.parent;
  return file.textOf({ start: file.tokens.previousEnd(head.start), end: head.start });
}

function isDocumentedOptional(name: string, comments: string): boolean {
  return [...comments.matchAll(PARAM_TAG)].some(
    ([, type = '', bracket, tagged]) => tagged === name && (bracket || OPTIONAL_TYPE.test(type)),
  );
}

function mayBeLeftOut(param: Node, node: FunctionNode, file: LintedFile): boolean {
  if (param.type !== 'Identifier') return false;
  const uses = file.scopes.bindingOf(param)?.references.map(({ id }) => id as Node) ?? [];
  return (
    uses.some(allowsForAbsence) ||
    (uses.length > 0 && uses.every((use) => isHandedOn(use, file))) ||
    isDocumentedOptional(param.name, commentsAbove(node, file))
  );
}

const isOptional = (param: Node): boolean =>
  param.type === 'AssignmentPattern' ||
  param.type === 'RestElement' ||
  ('optional' in param && param.optional === true);

const readersOfArguments = perFile(
  ({ scopes }: LintedFile) => new Set(scopes.usesOf('arguments').map(({ scope }) => scope.owner.node)),
);

/** Without TypeScript's `this`. */
export const parametersOf = ({ params }: FunctionNode): Node[] =>
  isNamed(params[0], 'this') ? params.slice(1) : params;

/** What callers have to give a function. Undefined where it takes anything. */
export function arityOf(node: FunctionNode, file: LintedFile): Arity | undefined {
  if (readersOfArguments(file).has(node)) return undefined;
  const params = parametersOf(node);
  const isNeeded = (param: Node): boolean =>
    !isOptional(param) && (file.source.dialect.typescript || !mayBeLeftOut(param, node, file));
  const least = params.findLastIndex(isNeeded) + 1;
  return params.at(-1)?.type === 'RestElement' ? { least } : { least, most: params.length };
}
