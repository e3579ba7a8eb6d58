import type { Range } from '../../base/ranges.ts';
import { unwrap, type Node, type NodeOf } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { literalTextOf, memberNameOf } from './names.ts';
import { nodesIn } from './nodes-in.ts';

const STRING_OR_SPACE = /("(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*')|\s+/g;

/** An expression's tokens: equal for two that differ only in spaces and comments. */
export function spellingOf(node: Node, file: LintedFile): string {
  const text = file.textOf(node);
  if (node.type === 'Literal' || node.type === 'Identifier') return text;
  // Without comments, patterns and templates, only strings hold spaces that count.
  if (!/[/`]/.test(text)) return text.replace(STRING_OR_SPACE, '$1');
  const { tokens } = file;
  let spelling = '';
  for (let at = node.start; at < node.end;) {
    const leaf = /[/`]/.test(file.text[at]!) ? tokens.nodeBefore(at + 1) : undefined;
    const token = leaf?.start === at ? textOfQuoted(leaf, file) : tokens.textAt(at);
    spelling += token;
    at = tokens.next(at + token.length);
  }
  return spelling;
}

/** The spaces in a regular expression or a template count. */
const textOfQuoted = (leaf: Node, file: LintedFile): string =>
  file.textOf(leaf.type === 'TemplateElement' ? leaf.parent : leaf);

function isSameKey(a: Node, b: Node): boolean {
  const text = literalTextOf(a);
  return text === undefined ? isSamePlace(a, b) : text === literalTextOf(b);
}

/** Do the two name the same variable or property, with nothing in them that has an effect? */
export function isSamePlace(first: Node, second: Node): boolean {
  const a = unwrap(first);
  const b = unwrap(second);
  switch (a.type) {
    case 'Identifier':
    case 'PrivateIdentifier':
      return b.type === a.type && a.name === b.name;
    case 'ThisExpression':
    case 'Super':
      return b.type === a.type;
    case 'MemberExpression': {
      if (b.type !== a.type) return false;
      const name = memberNameOf(a);
      const hasSameKey =
        name === undefined
          ? a.computed === b.computed && isSameKey(a.property, b.property)
          : name === memberNameOf(b);
      return hasSameKey && isSameKey(a.object, b.object);
    }
    default:
      return false;
  }
}

const CHANGES = ['UpdateExpression', 'AssignmentExpression', 'AwaitExpression', 'YieldExpression'] as const;
const EFFECTS = ['CallExpression', 'NewExpression', 'TaggedTemplateExpression', ...CHANGES] as const;

export const hasEffect = (range: Range, file: LintedFile): boolean =>
  EFFECTS.some((type) => nodesIn(range, type, file).length > 0);

/** Are the two written alike, with nothing in them that could give another value the second time? */
export function isSameValue(a: Node, b: Node, file: LintedFile): boolean {
  if (a.end - a.start !== b.end - b.start || a.type !== b.type || file.textOf(a) !== file.textOf(b))
    return false;
  return !hasEffect(a, file);
}

/** Each call of these moves something on. */
const ADVANCING = /^(?:accept|consume|eat|exec|next|pop|random|read|shift|take)(?:[A-Z]|$)/;

/** Does evaluating it plainly change something, so that the same code may give another value the next time? */
export function changesState(node: Node, file: LintedFile): boolean {
  const advances = ({ callee }: NodeOf<'CallExpression'>): boolean =>
    ADVANCING.test(callee.type === 'Identifier' ? callee.name : (memberNameOf(callee) ?? ''));
  return (
    CHANGES.some((type) => nodesIn(node, type, file).length > 0) ||
    nodesIn(node, 'CallExpression', file).some(advances)
  );
}

/** The operands of `a || b || c`, however they are grouped. Any other expression is its only operand. */
export function operandsOf(expression: Node, operator: string): Node[] {
  const operands: Node[] = [];
  for (const pending = [expression]; pending.length > 0;) {
    const node = pending.pop()!;
    if (node.type === 'LogicalExpression' && node.operator === operator) pending.push(node.right, node.left);
    else operands.push(node);
  }
  return operands;
}
