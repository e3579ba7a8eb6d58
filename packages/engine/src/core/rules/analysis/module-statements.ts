import type { Range } from '../../base/ranges.ts';
import type { Node, NodeOf } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';

/** The name under which `* as name` and `export *` take all of a module. */
export const EVERY_NAME = '*';

/** One thing that a statement takes from a module. */
export interface Taken {
  name: string;
  place: Range;
  isType: boolean;
}

/** An `import`, or an `export … from`. */
export interface ModuleStatement {
  node: NodeOf<
    'ImportDeclaration' | 'ExportNamedDeclaration' | 'ExportAllDeclaration' | 'TSImportEqualsDeclaration'
  >;
  from: string;
  taken: Taken[];
  /** It takes types and nothing else. */
  isTypeOnly: boolean;
}

/** Is it an import, an export or a specifier with the word `type`? */
export const saysType = (node: Node): boolean =>
  ('importKind' in node && node.importKind === 'type') ||
  ('exportKind' in node && node.exportKind === 'type');

const wordOf = (node: Node): string =>
  node.type === 'Identifier' ? node.name : String((node as NodeOf<'Literal'>).value);

export function nameTakenBy(specifier: Node): string {
  if (specifier.type === 'ImportSpecifier') return wordOf(specifier.imported);
  if (specifier.type === 'ExportSpecifier') return wordOf(specifier.local);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : EVERY_NAME;
}

function sourceOf(node: Node): Node | null | undefined {
  if (node.type !== 'TSImportEqualsDeclaration') return 'source' in node ? node.source : undefined;
  return node.moduleReference.type === 'TSExternalModuleReference'
    ? node.moduleReference.expression
    : undefined;
}

function read(node: ModuleStatement['node']): ModuleStatement | never[] {
  const source = sourceOf(node);
  if (!source) return [];
  const parts: Node[] = 'specifiers' in node ? node.specifiers : [node];
  const taken = parts.map((place) => ({
    name: nameTakenBy(place),
    place,
    isType: saysType(node) || saysType(place),
  }));
  const isTypeOnly = saysType(node) || (taken.length > 0 && taken.every(({ isType }) => isType));
  return { node, from: wordOf(source), taken, isTypeOnly };
}

const TYPES = [
  'ImportDeclaration',
  'ExportNamedDeclaration',
  'ExportAllDeclaration',
  'TSImportEqualsDeclaration',
] as const;

/** In source order. */
export const moduleStatementsOf = perFile(({ tree }: LintedFile): ModuleStatement[] =>
  TYPES.flatMap((type) => tree.nodes.ofType(type).flatMap(read)).sort((a, b) => a.node.start - b.node.start),
);
