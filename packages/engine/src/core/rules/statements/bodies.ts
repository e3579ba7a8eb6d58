import type { LintedFile } from '../linted-file.ts';
import type { Loop, Node } from '../../syntax/nodes.ts';
import type { Visitor } from '../rule.ts';

/** `else if` and `else switch` continue a chain, and are not bodies in their own right. */
export function continuesChain(node: Node): boolean {
  const { parent, type } = node;
  return (
    parent.type === 'IfStatement' &&
    parent.alternate === node &&
    (type === 'IfStatement' || type === 'SwitchStatement')
  );
}

/** Is it the only statement of a block, and would it take the `else` that follows if the braces went? */
export function wouldTakeElse(statement: Node, { tokens }: LintedFile): boolean {
  if (tokens.textAt(tokens.next(statement.parent.end)) !== 'else') return false;
  for (let last = statement; ;) {
    if (last.type === 'IfStatement' && !last.alternate) return true;
    if (last.type === 'IfStatement') last = last.alternate!;
    else if (/^(?:For|While|With|Labeled)/.test(last.type)) last = (last as Loop).body;
    else return false;
  }
}

/** Visits the body of each loop, branch and `with`, whether or not it has braces. */
export function visitBodies<Code extends string>(
  handle: (body: Node, file: LintedFile<Code>) => void,
): Visitor<Code> {
  const handleBody = ({ body }: { body: Node }, file: LintedFile<Code>): void => handle(body, file);
  return {
    DoWhileStatement: handleBody,
    ForInStatement: handleBody,
    ForOfStatement: handleBody,
    ForStatement: handleBody,
    WhileStatement: handleBody,
    WithStatement: handleBody,
    IfStatement({ consequent, alternate }, file) {
      handle(consequent, file);
      if (alternate && !continuesChain(alternate)) handle(alternate, file);
    },
  };
}
