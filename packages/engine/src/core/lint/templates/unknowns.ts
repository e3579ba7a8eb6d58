// A stand-in that the parser took for part of a string, a number or a key would look like a known one. So it is
// respelt as what the checks already know to be unknown: a variable, a computed key, a spread.
import type { Range } from '../../base/ranges.ts';
import type { Form, Replacement } from '../../source/templates/stand-ins.ts';
import type { Node } from '../../syntax/nodes.ts';
import { Tokens } from '../../syntax/tokens.ts';
import type { Tree } from '../../syntax/tree.ts';

const WORD_CHARACTER = /[\p{ID_Continue}$]/u;
/** A line that starts with one of these would go on with the code that a tag prints above it. */
const CONTINUES = /[ \t]*[\r\n]\s*[(`[]/y;

const HOLDS_LIST =
  /^(?:Program|BlockStatement|Switch\w+|ClassBody|ObjectExpression|ArrayExpression|Literal)$/;

const as = ({ start, end }: Range, form: Form): Replacement => ({ start, end, form });

function ofKey(node: Node): Replacement | undefined {
  const { parent } = node;
  if (parent.type === 'MemberExpression' && parent.property === node && !parent.computed)
    return as({ start: parent.object.end, end: node.end }, parent.optional ? '?.[x]' : '[x]');
  if (parent.type === 'Property' && parent.shorthand)
    return parent.parent.type === 'ObjectExpression' ? as(node, '...x') : undefined;
  return 'key' in parent && parent.key === node && 'computed' in parent && !parent.computed
    ? as(node, '[x]')
    : undefined;
}

function ofLiteral(node: Node, text: string): Replacement | undefined {
  // The grammar wants a literal there.
  if (/^(?:Import[DA]|Export|JSXAttribute|TaggedTemplate|TS)/.test(node.parent.type)) return undefined;
  const touchesWord = WORD_CHARACTER.test(text.charAt(node.start - 1) + text.charAt(node.end));
  return as(node, touchesWord ? ' x ' : 'x');
}

function respelling(node: Node, text: string): Replacement | undefined {
  if (node.type === 'Identifier') {
    const key = ofKey(node);
    // Parentheses or a comment stand before the dot.
    if (key) return /^\s*(?:\??\.)?\s*$/.test(text.slice(key.start, node.start)) ? key : undefined;
    CONTINUES.lastIndex = node.end;
    return statementStartedBy(node) && CONTINUES.test(text) ? as(node, 'x;') : undefined;
  }
  const literal = node.type === 'TemplateElement' ? node.parent : node;
  if (literal.type === 'Literal') return ofKey(literal) ?? ofLiteral(literal, text);
  return literal.type === 'TemplateLiteral' && literal.quasis.length === 1
    ? ofLiteral(literal, text)
    : undefined;
}

function statementStartedBy(node: Node): boolean {
  for (let above = node.parent; above.start === node.start && above.type !== 'Program'; above = above.parent)
    if (above.type === 'ExpressionStatement') return true;
  return false;
}

/** In `if ({% if a %}true{% else %}false{% endif %})`, the server picks the value. */
function literalsBeside(tag: Range, tokens: Tokens): Node[] {
  if (HOLDS_LIST.test(tokens.nodeAround(tag.start).type)) return [];
  const beside = [tokens.previousEnd(tag.start) - 1, tokens.next(tag.end)].map((at) => tokens.nodeAround(at));
  return beside.filter(({ type }) => type === 'Literal');
}

/** How to respell the tokens that hold the stand-ins. All offsets are the script's. */
export function respellingsOf(tree: Tree, standIns: readonly Replacement[]): Replacement[] {
  const tokens = new Tokens(tree);
  const nodes = standIns.flatMap((each) => [
    tokens.nodeAround((each.start + each.end) >> 1),
    ...(each.form === '' ? literalsBeside(each, tokens) : []),
  ]);
  return [...new Set(nodes)]
    .flatMap((node) => respelling(node, tree.text) ?? [])
    .sort((a, b) => a.start - b.start);
}
