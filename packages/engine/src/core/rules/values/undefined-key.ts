import { nearestName } from '../../base/nearest-name.ts';
import type { Binding } from '../../scope/model.ts';
import { unwrap, type NodeOf } from '../../syntax/nodes.ts';
import { unlessUsedElsewhere } from '../analysis/shared-variables.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { soleValueOf } from '../variables/sole-value.ts';
import { ObjectUsage } from './object-usage.ts';

const MOST_KEYS_COMPARED = 200;

function isOpenToOtherFiles({ name, declarations }: Binding, file: LintedFile): boolean {
  return (
    declarations[0].node.parent.parent.type === 'ExportNamedDeclaration' || file.globals.exported.has(name)
  );
}

function checkObject(binding: Binding, literal: NodeOf<'ObjectExpression'>, file: LintedFile<'W202'>): void {
  const { keys, reads, isCertain } = new ObjectUsage(literal, binding.references, file);
  if (!isCertain || isOpenToOtherFiles(binding, file)) return;
  for (const { key, place } of reads) {
    if (keys.has(key) || key in Object.prototype) continue;
    const nearest = keys.size <= MOST_KEYS_COMPARED ? nearestName(key, keys.keys()) : undefined;
    const detail = nearest ? `; did you mean '${nearest}'?` : '.';
    file.report('W202', place, {
      a: key,
      b: binding.name,
      detail,
      question: unlessUsedElsewhere(binding, file),
    });
  }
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
    for (const binding of file.scopes.bindings) {
      const value = soleValueOf(binding, file);
      const literal = value && unwrap(value);
      if (literal?.type === 'ObjectExpression') checkObject(binding, literal, file);
    }
  },
});
