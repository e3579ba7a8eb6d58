import { isLoopHead, type Node, type NodeType } from '../../syntax/nodes.ts';
import { isCommonJs } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';

/** The nodes that may end in a semicolon. */
export const ENDED_BY_SEMICOLON = [
  'AccessorProperty',
  'BreakStatement',
  'ContinueStatement',
  'DebuggerStatement',
  'DoWhileStatement',
  'ExportAllDeclaration',
  'ExportDefaultDeclaration',
  'ExportNamedDeclaration',
  'ExpressionStatement',
  'ImportDeclaration',
  'PropertyDefinition',
  'ReturnStatement',
  'ThrowStatement',
  'TSExportAssignment',
  'TSImportEqualsDeclaration',
  'TSTypeAliasDeclaration',
  'VariableDeclaration',
] as const satisfies NodeType[];

/** A plain script of up to this many statements is too short to show a style. */
const FEW_STATEMENTS = 4;
/** More missing semicolons than this, and than one in fifty, were not forgotten. */
const FEW_FORGOTTEN = 3;

export function takesSemicolon(node: Node): boolean {
  switch (node.type) {
    case 'VariableDeclaration':
      return !isLoopHead(node);
    case 'ExportNamedDeclaration':
      return !node.declaration;
    case 'ExportDefaultDeclaration':
      return !/Declaration$|^TSDeclareFunction$/.test(node.declaration.type);
    default:
      return true;
  }
}

/** Does the `}` of its block follow on the same line? */
export function closesBlock({ end }: Node, { text, tokens }: LintedFile): boolean {
  const next = tokens.next(end);
  return text[next] === '}' && !tokens.breaksLine(end, next);
}

/** How many statements end in a semicolon, and how many in a line break. */
export const countSemicolons = perFile((file: LintedFile): { present: number; missing: number } => {
  const { text, tokens, tree } = file;
  const counts = { present: 0, missing: 0 };
  for (const type of ENDED_BY_SEMICOLON) {
    for (const node of tree.nodes.ofType(type)) {
      if (!takesSemicolon(node)) continue;
      // One that starts a line, as in `;[1, 2].map(show)`, belongs to the style without semicolons.
      if (text[node.end - 1] === ';') counts[tokens.startsLine(node.end - 1) ? 'missing' : 'present']++;
      else if (!closesBlock(node, file)) counts.missing++;
    }
  }
  return counts;
});

function looksLikeOldScript(file: LintedFile): boolean {
  const { isModule, source, tree } = file;
  if (isModule || source.dialect.typescript || tree.nodes.ofType('ArrowFunctionExpression').length > 0)
    return false;
  return !isCommonJs(file) && !file.text.startsWith('#!');
}

/** Are the semicolons that the file lacks forgotten, as against left out? */
export const forgetsSemicolons = perFile((file: LintedFile): boolean => {
  const { present, missing } = countSemicolons(file);
  // How a package's code is laid out is for its formatter to settle, if its team minds.
  const isLaidOut = present + missing > FEW_STATEMENTS || file.source.embedding?.kind === 'component';
  if (isLaidOut && file.package.hasDependencies && !file.options.suspect) return false;
  if (missing <= present) return missing <= Math.max(FEW_FORGOTTEN, present / 50);
  return present + missing <= FEW_STATEMENTS && looksLikeOldScript(file);
});
