import { isUnary } from '../../syntax/nodes.ts';
import { isUniversal } from '../../values/lookup.ts';
import { likeliestMember } from '../../values/resemblance.ts';
import { supersede } from '../analysis/overlaps.ts';
import { unlessUsedElsewhere } from '../analysis/shared-variables.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { SourceShape } from './analysis/source-shape.ts';
import { usesOf, type MemberUse } from './analysis/uses.ts';

/** `typeof box.size`, `delete box.size` and `{ size = 1 } = box` expect that it may be missing. */
const onlyAsks = ({ place: { parent } }: MemberUse): boolean =>
  isUnary(parent.parent, 'typeof') ||
  isUnary(parent.parent, 'delete') ||
  (parent.type === 'Property' && parent.value.type === 'AssignmentPattern');

function checkKey(use: MemberUse, file: LintedFile<'W202'>): void {
  const { node, value, name, place } = use;
  if (node.type !== 'Identifier' || !(value instanceof SourceShape) || value.node.type !== 'ObjectExpression')
    return;
  if (value.has(name) || isUniversal(value, name) || onlyAsks(use)) return;
  if (value.isOpen || value.isExposed || value.bases.length > 0) return;
  const nearest = likeliestMember(name, [value]);
  const detail = nearest ? `; did you mean '${nearest}'?` : '.';
  const question = unlessUsedElsewhere(file.scopes.bindingOf(node), file);
  file.report('W202', place, { a: name, b: node.name, detail, question });
  if (file.isOnAt('W202', place.start)) supersede(file, place, 'W420');
}

export default defineCheck({
  name: 'undefkey',
  option: 'undefkey',
  codes: {
    W202: {
      message: "'{b}' never gets the key '{a}'{detail}",
      why: 'Reading it gives `undefined` in silence. Reported only for an object literal that stays within the file.',
      example:
        '/* jshint undefkey: true */\nfunction area() {\n  var box = { width: 2 };\n  return box.widht;\n}',
    },
  },
  check(file) {
    for (const use of usesOf(file).members) checkKey(use, file);
  },
});
