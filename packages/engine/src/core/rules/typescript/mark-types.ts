// The fixes of `consistent-type-imports`.
import type { Edit, Fix } from '../../base/codes.ts';
import { indentationAt } from '../../source/lines.ts';
import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { saysType } from '../analysis/module-statements.ts';
import { insert, replace, rewrite } from '../edits.ts';
import type { LintedFile } from '../linted-file.ts';
import { mayHaveEffect } from '../modules/side-effects.ts';

type Declaration = NodeOf<'ImportDeclaration'>;

const isInBraces = ({ type }: Node): boolean => type === 'ImportSpecifier';

const withKind = (node: Node, importKind: string): object =>
  isInBraces(node) ? { ...node, importKind } : node;

/** The word `type` at `start`, with the space after it. */
export const removeKeyword = (start: number, { tokens }: LintedFile): Edit =>
  replace({ start, end: tokens.following(start) }, '');

function markEach(node: Declaration, types: readonly Node[]): Fix {
  const specifiers = node.specifiers.map((each) => (types.includes(each) ? withKind(each, 'type') : each));
  return rewrite(
    node,
    { ...node, specifiers },
    types.map(({ start }) => insert(start, 'type ')),
  );
}

function markWhole(node: Declaration, file: LintedFile): Fix {
  const specifiers = node.specifiers.map((each) => withKind(each, 'value'));
  const start = node.start + 'import'.length;
  return rewrite(node, { ...node, importKind: 'type', specifiers }, [
    insert(start, ' type'),
    ...node.specifiers.filter(saysType).map((each) => removeKeyword(each.start, file)),
  ]);
}

/** A statement with some of the specifiers, laid out like the one that has them all. */
function print(node: Declaration, specifiers: readonly Node[], kind: string, file: LintedFile): string {
  const { text, tokens } = file;
  const textOf = (each: Node): string =>
    file.textOf(
      kind === 'type' && saysType(each) ? { start: tokens.following(each.start), end: each.end } : each,
    );
  const parts = specifiers.filter((each) => !isInBraces(each)).map(textOf);
  const named = specifiers.filter(isInBraces).map(textOf);
  if (named.length > 0) {
    const [first, last] = [node.specifiers.find(isInBraces)!, node.specifiers.at(-1)!];
    const before = text.slice(tokens.previousEnd(first.start), first.start);
    const after = text.slice(last.end, tokens.previous(tokens.previous(node.source.start)));
    parts.push(`{${before}${named.join(`,${/\n/.test(before) ? before : ' '}`)}${after}}`);
  }
  return `import ${kind === 'type' ? 'type ' : ''}${parts.join(', ')} from ${text.slice(node.source.start, node.end)}`;
}

/** `import type` takes a default name or a list, and not both. */
function split(node: Declaration, types: readonly Node[], file: LintedFile): Fix {
  const values = node.specifiers.filter((each) => !types.includes(each));
  const groups: [Node[], string][] = [
    [types.filter(isInBraces), 'type'],
    ...types.filter((each) => !isInBraces(each)).map((each): [Node[], string] => [[each], 'type']),
    [values, 'value'],
  ];
  const kept = groups.filter(([specifiers]) => specifiers.length > 0);
  const shapes = kept.map(([specifiers, importKind]) => ({
    ...node,
    importKind,
    specifiers: importKind === 'type' ? specifiers.map((each) => withKind(each, 'value')) : specifiers,
  }));
  const gap = (/\r\n/.test(file.text) ? '\r\n' : '\n') + indentationAt(node.start, file.text);
  return rewrite(node, shapes, [replace(node, kept.map((group) => print(node, ...group, file)).join(gap))]);
}

/** Marks the specifiers that only types use. `isAll` says that no other is used as a value. */
export function markTypes(
  node: Declaration,
  types: readonly Node[],
  isInline: boolean,
  file: LintedFile,
): Fix | undefined {
  const isAll = node.specifiers.every((each) => types.includes(each) || saysType(each));
  const canBeInline = types.every(isInBraces);
  if (isInline && canBeInline) return markEach(node, types);
  // Where the compiler keeps imports as they are, `import type` would stop the module from being loaded.
  if (isAll && mayHaveEffect(node, file)) return canBeInline ? markEach(node, types) : undefined;
  const isOneGroup = node.specifiers.length === 1 || node.specifiers.every(isInBraces);
  return isAll && isOneGroup ? markWhole(node, file) : split(node, isAll ? node.specifiers : types, file);
}
