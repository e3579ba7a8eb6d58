// jsonc-parser's own `modify` reformats the neighbouring property, so only its tree is used here.
import { parseTree, type Node } from 'jsonc-parser';

/**
 * Sets `key` in the object at `parents` of valid JSON text, in that object's own layout.
 * Every other character stays as it is.
 */
export function setProperty(text: string, parents: string[], key: string, value: unknown): string {
  // The space keeps the offsets.
  const root = parseTree(text.replace(/^\uFEFF/, ' '));
  const object = parents.reduce(valueOf, root);
  if (!root || !object) throw new Error(`No object at '${parents.join('.')}'.`);

  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const step = indentOfProperties(text, root) ?? '  ';
  const last = object.children?.at(-1);
  const outer = step.repeat(parents.length);
  const isFlat = (node: Node): boolean =>
    Boolean(node.children?.length) && indentOfProperties(text, node) === undefined;
  const flat = isFlat(last ? object : root);
  const indent = indentOfProperties(text, object) ?? outer + step;

  const space = flat && !/":\s/.test(text) ? '' : ' ';
  const json = flat
    ? JSON.stringify(value)
    : JSON.stringify(value, null, step).replaceAll('\n', newline + indent);
  const splice = (start: number, end: number, insert: string): string =>
    text.slice(0, start) + insert + text.slice(end);

  const existing = valueOf(object, key);
  if (existing) return splice(existing.offset, endOf(existing), json);

  const property = `${JSON.stringify(key)}:${space}${json}`;
  if (last) return splice(endOf(last), endOf(last), `,${flat ? space : newline + indent}${property}`);
  const body = flat ? property : newline + indent + property + newline + outer;
  return splice(object.offset, endOf(object), `{${body}}`);
}

/** Of two properties with one name, the last counts, as in `JSON.parse`. */
function valueOf(object: Node | undefined, key: string): Node | undefined {
  return object?.children?.findLast((property) => property.children?.[0]?.value === key)?.children?.[1];
}

/** Nothing for an object that is empty or whose last property does not start a line. */
function indentOfProperties(text: string, object: Node): string | undefined {
  const last = object.children?.at(-1);
  return last && /\n([ \t]*)$/.exec(text.slice(object.offset, last.offset))?.[1];
}

function endOf(node: Node): number {
  return node.offset + node.length;
}
