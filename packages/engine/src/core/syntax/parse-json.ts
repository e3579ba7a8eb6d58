import type { ProgramSource } from '../source/programs.ts';
import { isUnary, type Node } from './nodes.ts';
import { parseJavaScript } from './parse-javascript.ts';
import { parseNatively } from './parse-natively.ts';
import type { ParseResult, Tree } from './tree.ts';

const LEADING_TRIVIA = /\s+|\/\/.*|\/\*[^]*?\*\//y;

function opensWithBracket(text: string): boolean {
  let offset = (LEADING_TRIVIA.lastIndex = 0);
  while (LEADING_TRIVIA.test(text)) offset = LEADING_TRIVIA.lastIndex;
  return text[offset] === '{' || text[offset] === '[';
}

/** JSON, give or take the mistakes that the JSON rules report. */
function isData(node: Node): boolean {
  switch (node.type) {
    case 'Program':
    case 'ExpressionStatement':
    case 'ObjectExpression':
      return true;
    case 'ArrayExpression':
      return !node.elements.includes(null);
    case 'Property':
      return !node.computed && !node.shorthand;
    case 'Identifier':
      return node.parent.type === 'Property' && node.parent.key === node;
    case 'Literal':
      return !('regex' in node || 'bigint' in node);
    default:
      return isUnary(node, '-');
  }
}

/** Undoes the shift by the opening parenthesis that makes the text an expression. */
function unshift(tree: Tree, text: string): Tree {
  for (const range of [...tree.nodes.all, ...tree.comments]) {
    range.start = Math.max(0, range.start - 1);
    range.end = Math.min(text.length, range.end - 1);
  }
  return { ...tree, text };
}

/** Parses a .json file, or any text that is one array or object of data. Undefined for other text. */
export function parseJson({ text, dialect, embedding }: ProgramSource): ParseResult | undefined {
  const mustBeJson = dialect.goal === 'json';
  if (mustBeJson ? text.trim() === '' : embedding || !opensWithBracket(text)) return undefined;
  // JSON may repeat the key `__proto__`, and JavaScript may not. The rules read keys from the text.
  const expression = `(${text.replaceAll('__proto__', '__proto_$')}\n)`;
  const result =
    parseNatively(expression, { lang: 'js', sourceType: 'commonjs' }) ??
    parseJavaScript(expression, { module: false, jsx: false });
  const { problem } = result;
  if (problem) return mustBeJson ? { problem: { ...problem, offset: problem.offset - 1 } } : undefined;
  const tree = result.tree!;
  const stranger = tree.program.body[1] ?? tree.nodes.all.find((node) => !isData(node));
  if (!stranger) return { tree: unshift(tree, text) };
  return mustBeJson
    ? { problem: { offset: stranger.start - 1, description: 'this is not a JSON value' } }
    : undefined;
}
