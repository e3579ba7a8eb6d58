import { isFunction, type Node } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';
import { flag, idioms, type Idioms } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function checkPattern(
  node: Node,
  parts: readonly unknown[],
  file: LintedFile<'W137', Idioms & { allowObjectPatternsAsParameters: boolean }>,
): void {
  // In a TypeScript signature no pattern binds anything.
  if (parts.length > 0 || patternRootOf(node).parent.type.startsWith('TS')) return;
  // `({}, use) => …` holds a parameter's place.
  const { parent } = node.parent.type === 'AssignmentPattern' ? node.parent : node;
  const { allowIdioms, allowObjectPatternsAsParameters } = file.own;
  const mayHoldPlace = allowIdioms || (allowObjectPatternsAsParameters && node.type === 'ObjectPattern');
  if (!(mayHoldPlace && isFunction(parent))) file.report('W137', node);
}

export default defineCheck({
  name: 'no-empty-pattern',
  options: {
    ...idioms('`({}, use) => …`'),
    allowObjectPatternsAsParameters: flag('Allows `{}` as a parameter.'),
  },
  codes: {
    W137: {
      message: 'This pattern binds nothing.',
      why: '`{ a: {} }` is often a typo for the default value `{ a = {} }`.',
      example: '/* jshint esversion: 6 */\nconst { size: {} } = box;',
    },
  },
  visit: {
    ArrayPattern: (node, file) => checkPattern(node, node.elements, file),
    ObjectPattern: (node, file) => checkPattern(node, node.properties, file),
  },
});
