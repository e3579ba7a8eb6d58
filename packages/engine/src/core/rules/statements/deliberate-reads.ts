import { kindOf } from '../../scope/model.ts';
import { propertyNameOf, unwrap, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';

/** Reading one makes a browser lay the page out, or subscribes to a signal. */
const ACTIVE_PROPERTY = /^(?:(?:offset|client|scroll)[A-Z]\w*|selectedIndex|stack|value)$/;
/** Jest's matchers are methods, whereas Chai's are often getters. */
const MATCHER = /^to[A-Z]/;

/** Does the chain pass through a call or an index, as `style(box).color` and `store[key]` do? */
function isLookup(node: Node): boolean {
  for (; node.type === 'MemberExpression'; node = unwrap(node.object)) if (node.computed) return true;
  return node.type === 'CallExpression';
}

/** In Svelte's `$effect`, reading a name makes the effect depend on it. */
function isInEffect(statement: Node, file: LintedFile): boolean {
  const { parent } = file.scopes.at(statement.start).home.node;
  return parent?.type === 'CallExpression' && /^\$(?:effect|derived)\b/.test(file.textOf(parent.callee));
}

/** A comment gives it a type, or says why it is there. */
function isCommented({ start, end }: Node, { tokens }: LintedFile): boolean {
  const [after] = tokens.commentsIn(end, tokens.next(end));
  if (after && !tokens.breaksLine(end, after.start)) return true;
  const before = tokens.commentsIn(tokens.previousEnd(start), start).at(-1);
  return before !== undefined && tokens.startsLine(before.start);
}

/** Is a statement that only reads something there for a getter, for the compiler, or as an assertion? */
export function isDeliberateRead(statement: NodeOf<'ExpressionStatement'>, file: LintedFile): boolean {
  const node = unwrap(statement.expression);
  const name = propertyNameOf(node) ?? '';
  if (isTestCode(file)) return node.type !== 'BinaryExpression' && !MATCHER.test(name);
  if (node.type === 'Identifier') {
    const binding = file.scopes.bindingOf(node);
    if (binding && kindOf(binding).endsWith('function')) return false;
  } else if (node.type !== 'MemberExpression') {
    return false;
  }
  return (
    // It is cast to see that the types agree, or read to see whether that throws.
    statement.expression.type.startsWith('TS') ||
    statement.parent.parent.type === 'TryStatement' ||
    ACTIVE_PROPERTY.test(name) ||
    isLookup(node) ||
    isInEffect(statement, file) ||
    isCommented(statement, file)
  );
}
