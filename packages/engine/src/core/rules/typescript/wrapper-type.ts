import type { Node } from '../../syntax/nodes.ts';
import { isGlobal } from '../analysis/globals.ts';
import { idioms, type Idioms } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const WRAPPERS = new Set(['BigInt', 'Boolean', 'Number', 'Object', 'String', 'Symbol']);

function checkName(name: Node, file: LintedFile<'W347', Idioms>): void {
  if (name.type !== 'Identifier' || !WRAPPERS.has(name.name) || !isGlobal(name, name.name, file)) return;
  if (file.scopes.typeLocals.declares(name)) return;
  // `Object` is mostly a loose way to say "any object", and a declaration file is mostly generated.
  if ((name.name === 'Object' || file.source.dialect.ambient) && file.own.allowIdioms) return;
  file.report('W347', name, { a: name.name, b: name.name.toLowerCase() });
}

export default defineCheck({
  name: 'no-wrapper-object-types',
  group: 'bugs',
  options: idioms(),
  codes: {
    W347: {
      message: "'{a}' is the type of a wrapper object; write '{b}'.",
      why: 'A value of that type cannot be passed where the primitive is wanted, and `Object` admits nearly anything.',
      example: 'function greet(name: String) {}',
    },
  },
  language: 'ts',
  visit: {
    TSTypeReference: (node, file) => checkName(node.typeName, file),
    TSClassImplements: (node, file) => checkName(node.expression, file),
    TSInterfaceHeritage: (node, file) => checkName(node.expression, file),
  },
});
