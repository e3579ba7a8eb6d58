// Which bodies have braces under each of ESLint's styles.
import type { Node } from '../../syntax/nodes.ts';
import { choice, option, positional, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { wouldTakeElse } from './bodies.ts';

export const options = {
  style: positional(
    choice(
      'Which bodies need braces: all, those of several statements, those that leave the line of their head, or those of several statements or lines.',
      ['all', 'multi', 'multi-line', 'multi-or-nest'],
      'all',
    ),
  ),
  branches: positional(
    option<string | undefined>(
      '"consistent" asks for braces on all branches of an `if`, or on none.',
      { enum: ['consistent'] },
      undefined,
    ),
  ),
};

type File = LintedFile<string, Own<typeof options>>;

const isLexical = (node: Node): boolean =>
  node.type === 'VariableDeclaration' ? node.kind !== 'var' : node.type.endsWith('Declaration');

/** Is there a line break between an offset and the statement's end, its semicolon aside? */
function breaksLine(from: number, { end }: Node, { text, tokens }: File): boolean {
  return tokens.breaksLine(from, text[end - 1] === ';' ? tokens.previousEnd(end - 1) : end);
}

/** Undefined where either will do. */
function needsBraces(body: Node, file: File): boolean | undefined {
  const { tokens, own } = file;
  const [only, other] = body.type === 'BlockStatement' ? body.body : [body];
  if (own.style === 'all' || !only || other) return true;
  if (only !== body && (isLexical(only) || wouldTakeElse(only, file))) return true;
  if (own.style === 'multi') return false;
  if (own.style === 'multi-line') return breaksLine(tokens.previousEnd(body.start), body, file) || undefined;
  const hasComment = only !== body && tokens.commentsIn(body.start, only.start).length > 0;
  return hasComment || breaksLine(only.start, only, file);
}

/** Those of a loop's body, or of the branches of an `if`, that have braces and should not, or the reverse. */
export function wronglyBraced(bodies: readonly Node[], file: File): Node[] {
  const hasBraces = ({ type }: Node): boolean => type === 'BlockStatement';
  const needs = bodies.map((body) => needsBraces(body, file) ?? hasBraces(body));
  return bodies.filter(
    (body, index) => hasBraces(body) !== (file.own.branches ? needs.includes(true) : needs[index]),
  );
}
