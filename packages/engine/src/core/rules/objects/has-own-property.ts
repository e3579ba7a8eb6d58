import { keyOf, propertyNameOf, type Member } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function checkKey(member: Member, file: LintedFile<'W001'>): void {
  if (keyOf(member) !== 'hasOwnProperty' || member.parent.type === 'ObjectPattern') return;
  file.report('W001', file.places.tokenAfter(member.key.end), { range: member.key });
}

export default defineCheck({
  name: 'no-has-own-property-key',
  group: 'taste',
  codes: {
    W001: {
      message: "Do not define a property named 'hasOwnProperty'.",
      why: 'It hides the method that other code calls to inspect the object.',
      example: 'var box = { hasOwnProperty: true };',
    },
  },
  visit: {
    MethodDefinition: checkKey,
    Property: checkKey,
    AssignmentExpression(node, file) {
      if (node.operator === '=' && propertyNameOf(node.left) === 'hasOwnProperty')
        file.report('W001', file.places.pivot(node), { range: node.left });
    },
  },
});
