import type { LintedFile } from '../../lint/linted-file.ts';
import { isLoopHead, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { perFile } from '../per-file.ts';
import { defineRule } from '../rule.ts';

type File = LintedFile<'I001' | 'W014'>;

const leadingCommasOf = perFile((): number[] => []);

function collect(items: readonly (Node | null)[], file: File): void {
  for (const item of items) {
    if (!item || file.text[item.end] === ',') continue;
    const { end } = file.places.outer(item);
    const comma = file.tokens.next(end);
    if (file.text[comma] === ',' && comma < item.parent.end && file.tokens.breaksLine(end, comma))
      leadingCommasOf(file).push(comma);
  }
}

const collectParameters = (node: FunctionNode, file: File): void => collect(node.params, file);

export default defineRule({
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
  enabled: (options) => !options.laxcomma,
  visit: {
    ArrayExpression: (node, file) => collect(node.elements, file),

    ArrowFunctionExpression: collectParameters,
    CallExpression: (node, file) => collect(node.arguments, file),
    FunctionDeclaration: collectParameters,
    FunctionExpression: collectParameters,
    NewExpression: (node, file) => collect(node.arguments, file),
    ObjectExpression: (node, file) => collect(node.properties, file),
    SequenceExpression(node, file) {
      if (!isLoopHead(node)) collect(node.expressions, file);
    },
    VariableDeclaration: (node, file) => collect(node.declarations, file),
  },
  check(file) {
    const commas = leadingCommasOf(file).filter((comma) => !file.optionsAt(comma).laxcomma);
    commas
      .sort((a, b) => a - b)
      .forEach((comma, index) => {
        const place = file.places.tokenBefore(comma);
        if (index === 0) file.report('I001', comma, { when: place });
        file.report('W014', place, { a: ',' });
      });
  },
});
