import { rangeAt } from '../../base/ranges.ts';
import { isFunction, isLoopHead, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

/** JSHint does not mind the commas of patterns, of import and export lists, or of a loop's first clause. */
function isCheckedList(node: Node): boolean {
  if (node.type === 'SequenceExpression') return !isLoopHead(node);
  return isFunction(node) || /^(?:(?:Array|Call|New|Object)Expression|VariableDeclaration)$/.test(node.type);
}

/** Few commas follow a space or a comment, so the text is searched for them, and not the tree. */
function leadingCommasOf({ text, tokens, tree }: LintedFile): number[] {
  const commas: number[] = [];
  for (let at = text.indexOf(',', 1); at !== -1; at = text.indexOf(',', at + 1)) {
    const before = text.charCodeAt(at - 1);
    if (before <= 32 || before === 47 || before > 127) commas.push(at);
  }
  return commas.filter((at) => {
    const followsItem = !'[,'.includes(text.charAt(tokens.previousEnd(at) - 1));
    return (
      followsItem &&
      tokens.startsLine(at) &&
      !rangeAt(tree.comments, at) &&
      isCheckedList(tokens.nodeAround(at))
    );
  });
}

export default defineCheck({
  name: 'comma-style',
  differs: true,
  option: 'laxcomma',
  codes: {
    W014: {
      message: "End this line with the '{a}' that starts the next.",
      why: 'The line looks complete, and is not. `laxcomma` allows it.',
      example: 'var low = 0\n  , high = 9;',
    },
    I001: {
      message: "Set 'laxcomma' if commas at the start of lines are your style.",
      why: 'It comes once, with the first such comma in a file.',
      example: 'var low = 0\n  , high = 9;',
    },
  },
  check(file) {
    const commas = leadingCommasOf(file).filter((comma) => file.isOnAt('W014', comma));
    commas.forEach((comma, index) => {
      const place = file.places.tokenBefore(comma);
      if (index === 0) file.report('I001', comma, { when: place });
      file.report('W014', place, { a: ',' });
    });
  },
});
