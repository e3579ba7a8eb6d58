import type { TSESTree } from '@typescript-eslint/typescript-estree';
import { lazy } from '../lazy.ts';
import type { Dialect } from '../source/programs.ts';
import type { Range } from '../source/search.ts';
import type { Program } from './nodes.ts';
import { isModuleDeclaration } from './parse-javascript.ts';
import type { ParseResult } from './tree.ts';
import { walk } from './walk.ts';

const estree = lazy<typeof import('@typescript-eslint/typescript-estree')>(
  '@typescript-eslint/typescript-estree',
);

const rangeOf = ({ range: [start, end] }: { range: TSESTree.Range }): Range => ({ start, end });

export function parseTypeScript(
  text: string,
  { jsx, ambient }: Pick<Dialect, 'jsx' | 'ambient'>,
): ParseResult {
  let parsed: TSESTree.Program;
  try {
    parsed = estree().parse(text, {
      filePath: ambient ? 'source.d.ts' : jsx ? 'source.tsx' : 'source.ts',
      jsx,
      range: true,
      loc: true,
      comment: true,
      jsDocParsingMode: 'none',
      loggerFn: false,
      suppressDeprecatedPropertyWarnings: true,
    });
  } catch (error) {
    if (!(error instanceof estree().TSError)) throw error;
    return { problem: { offset: error.location.start.offset, description: error.message } };
  }
  estree().simpleTraverse(parsed, { enter: (node) => Object.assign(node, rangeOf(node)) });
  const program = Object.assign(parsed, { start: 0 }) as unknown as Program;
  const shebang = /^#!.*/.exec(text);
  const comments = (parsed.comments ?? []).map(rangeOf);
  if (shebang && comments[0]?.start !== 0) comments.unshift({ start: 0, end: shebang[0].length });
  const hasModuleSyntax = program.body.some(isModuleDeclaration);
  return { tree: { text, program, nodes: walk(program, true), comments, hasModuleSyntax } };
}
