import type { PackageFacts } from '../base/package-facts.ts';
import type { ProgramSource } from '../source/programs.ts';
import type { SyntaxProblem } from '../syntax/tree.ts';

const PRAGMA =
  /^(?:\s|#!.*|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*?(?:\/\/|\/\*(?:[^*]|\*(?!\/))*?)\s*@(?:no)?flow\b/;

/** What stands at the place where a parser of JavaScript meets a type, and what stands before it. */
const AT_TYPE = /^(?:[:<+]|\?:|(?:type|typeof|opaque|interface|implements|enum|declare)\s)/;
const BEFORE_TYPE = /\b(?:type|typeof|opaque|interface|declare)\s+$|\w\?$/;

/** Is a syntax error owed to Flow's types? */
export function isFlowSyntax(
  { offset }: SyntaxProblem,
  { text, dialect }: ProgramSource,
  facts: PackageFacts,
): boolean {
  if (dialect.typescript) return false;
  if (PRAGMA.test(text.slice(0, 2000))) return true;
  const [before, at] = [text.slice(Math.max(0, offset - 20), offset), text.slice(offset, offset + 20)];
  return facts.frameworks.includes('flow') && (AT_TYPE.test(at) || BEFORE_TYPE.test(before));
}
