import type { Range } from '../source/search.ts';
import type { Program } from './nodes.ts';
import type { Places } from './places.ts';
import type { Tokens } from './tokens.ts';
import type { NodeLists } from './walk.ts';

/** A parsed program, the same whichever parser made it. */
export interface Tree {
  /** What was parsed: the source, with the parts that are to be ignored blanked. */
  text: string;
  program: Program;
  nodes: NodeLists;
  comments: Range[];
  /** Whether it imports or exports. */
  hasModuleSyntax: boolean;
}

/** A tree, with the means to look around in it. */
export interface Syntax {
  tree: Tree;
  tokens: Tokens;
  places: Places;
}

export interface SyntaxProblem {
  offset: number;
  /** The parser's words. */
  description: string;
  /** The text is a valid script, and wrong only as the module that it is said to be. */
  isValidScript?: boolean;
}

/** A problem beside a tree is an early error: the grammar holds, so the other checks can still run. */
export type ParseResult =
  { tree: Tree; problem?: SyntaxProblem } | { tree?: undefined; problem: SyntaxProblem };
