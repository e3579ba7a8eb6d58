import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { idioms } from '../check-options.ts';
import { insert, removeCharacter } from '../edits.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck, defineRule } from '../rule.ts';

type File = LintedFile<'W070' | 'W140'>;

function checkLastItem(last: Node | null | undefined, file: File): void {
  if (!last) return;
  const { edition } = file.options;
  const { end } = file.places.outer(last);
  const next = file.tokens.next(end);
  if (file.text[next] === ',') {
    if (edition < 5) file.report('W070', next, { fix: () => [removeCharacter(next)] });
  } else if (edition >= 5) {
    file.report('W140', end, {
      fix: () => [insert(end, ',')],
      range: { start: file.tokens.previous(end), end },
    });
  }
}

/** The comma that ends each hole, and whether the hole is the first of a row. */
function holesIn(
  { elements, start }: NodeOf<'ArrayExpression'>,
  { tokens }: LintedFile,
): [comma: number, isFirst: boolean][] {
  let comma = start;
  return (elements.includes(null) ? elements : []).flatMap((element, index) => {
    comma = element ? tokens.after(element) : tokens.next(comma + 1);
    return element ? [] : [[comma, elements[index - 1] !== null]];
  });
}

const commasInEs3 = defineRule({
  appliesTo: ({ edition }) => edition < 5,
  codes: {
    W070: {
      message: 'Remove this extra comma.',
      why: 'ES3 engines refuse it, or count one more item.',
      example: '/* jshint esversion: 3 */\nvar sizes = [1, 2,];',
      fix: 'Removes a comma after the last item.',
    },
  },
  visit: {
    ArrayExpression(node, file) {
      for (const [comma] of file.options.elision ? [] : holesIn(node, file)) file.report('W070', comma);
      checkLastItem(node.elements.at(-1), file);
    },
    ObjectExpression: (node, file) => checkLastItem(node.properties.at(-1), file),
  },
});

export const commaDangle = defineCheck({
  name: 'comma-dangle',
  differs: true,
  option: 'trailingcomma',
  parts: [commasInEs3],
  codes: {
    W140: {
      message: 'Add a comma after this last item.',
      why: 'With it, adding an item changes one line only.',
      example: '/* jshint trailingcomma: true */\nvar sizes = [1, 2];',
      fix: 'Adds the comma.',
    },
  },
  visit: {
    ArrayExpression: (node, file) => checkLastItem(node.elements.at(-1), file),
    ObjectExpression: (node, file) => checkLastItem(node.properties.at(-1), file),
  },
});

/** In `text.match(pattern) || [, '']`, the hole stands for the whole match. */
const standsInForMatch = ({ parent, elements }: NodeOf<'ArrayExpression'>): boolean =>
  parent.type === 'LogicalExpression' && elements.lastIndexOf(null) === 0;

export const noSparseArrays = defineCheck({
  name: 'no-sparse-arrays',
  option: 'elision',
  appliesTo: ({ edition }) => edition >= 5,
  options: idioms('a hole in an array in a test'),
  codes: {
    W128: {
      message: "This comma leaves a hole in the array; write 'undefined' if it is meant.",
      why: 'It is usually a doubled comma. `elision` allows it.',
      example: 'var sizes = [1, , 2];',
    },
  },
  visit: {
    ArrayExpression(node, file) {
      for (const [comma, isFirst] of holesIn(node, file))
        if (isFirst && !(file.own.allowIdioms && (isTestCode(file) || standsInForMatch(node))))
          file.report('W128', comma);
    },
  },
});
