import { isMethod, type FunctionNode, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { typeNameIn } from '../conditions/typeof-value.ts';
import { needsStrictEquality } from '../expressions/equality.ts';
import { defineRule } from '../rule.ts';
import { gate, GATE_CODES, type GatedFile } from './gate.ts';

function gateTrailingComma(last: Node | undefined, feature: string, file: GatedFile): void {
  if (!last || file.options.edition >= 8 || last.end === last.parent.end - 1) return;
  const next = file.tokens.next(file.places.outer(last).end);
  const isOwn =
    file.text[next] === ',' && file.text[file.tokens.next(next + 1)] === ')' && next < last.parent.end;
  if (isOwn) gate(file, 8, feature, next);
}

function gateFunction(node: FunctionNode, file: GatedFile): void {
  gateTrailingComma(node.params.at(-1), 'Trailing comma in function parameters', file);
  if (!node.async) return;
  let keyword = isMethod(node) ? node.parent.start : node.start;
  while (file.tokens.textAt(keyword) !== 'async') keyword = file.tokens.following(keyword);
  // JSHint overlooks `async` after `export`.
  const isOverlooked =
    node.type === 'FunctionDeclaration' && node.parent.type.startsWith('Export') && !file.options.modern;
  if (!node.generator) return isOverlooked ? undefined : gate(file, 8, 'async functions', keyword);
  // JSHint notices both a token later in a class than in an object, and there later than in a function.
  const star = file.tokens.following(keyword);
  const isInClass = node.parent.type === 'MethodDefinition';
  if (!isOverlooked) gate(file, 8, 'async functions', isInClass ? star : keyword);
  gate(
    file,
    9,
    'async generators',
    isInClass ? file.tokens.following(star) : isMethod(node) ? star : keyword,
  );
}

function gateCall(node: NodeOf<'CallExpression' | 'NewExpression'>, file: GatedFile): void {
  gateTrailingComma(node.arguments.at(-1), 'Trailing comma in arguments lists', file);
  if (node.type === 'CallExpression' && node.optional)
    gate(file, 11, 'Optional chaining', file.places.pivot(node));
}

function gateTypeName(node: NodeOf<'BinaryExpression'>, file: GatedFile): void {
  const { options } = file;
  // Asking for the type is no new syntax, so `modern` lets it pass.
  if (options.notypeof || options.modern || needsStrictEquality(node, options)) return;
  if (typeNameIn(node) === 'bigint')
    gate(file, 11, 'BigInt', node.left.type === 'Literal' ? node.left : node.right);
}

export default defineRule({
  appliesTo: (options) => options.edition < 11,
  codes: GATE_CODES,
  visit: {
    ArrowFunctionExpression: gateFunction,
    FunctionDeclaration: gateFunction,
    FunctionExpression: gateFunction,
    CallExpression: gateCall,
    NewExpression: gateCall,
    Equality: gateTypeName,
    BinaryExpression(node, file) {
      if (node.operator === '**') gate(file, 7, 'Exponentiation operator', file.places.pivot(node));
    },
    ImportExpression: (node, file) => gate(file, 11, 'dynamic import', node),
    AssignmentExpression(node, file) {
      if (node.operator === '**=') gate(file, 7, 'Exponentiation operator', file.places.pivot(node));
    },
    CatchClause(node, file) {
      if (!node.param) gate(file, 10, 'optional catch binding', node);
    },
    ExportAllDeclaration(node, file) {
      if (node.exported) gate(file, 11, 'export * as ns from', file.tokens.following(node.start));
    },
    ForOfStatement(node, file) {
      if (node.await) gate(file, 9, 'asynchronous iteration', file.tokens.following(node.start));
    },
    LogicalExpression(node, file) {
      if (node.operator === '??') gate(file, 11, 'nullish coalescing', file.places.pivot(node));
    },
    MemberExpression(node, file) {
      if (node.optional) gate(file, 11, 'Optional chaining', file.places.pivot(node));
    },
    MetaProperty({ meta }, file) {
      if (meta.name === 'import') gate(file, 11, 'import.meta', file.tokens.after(meta));
    },
    RestElement(node, file) {
      if (node.parent.type === 'ObjectPattern')
        gate(file, 9, 'object rest property', file.places.tokenAfter(node.start + 3));
    },
    SpreadElement(node, file) {
      if (node.parent.type === 'ObjectExpression')
        gate(file, 9, 'object spread property', file.places.tokenAfter(node.start + 3));
    },
  },
});
