import type { Identifier } from '../../syntax/nodes.ts';
import { idioms, type Idioms } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { visitGlobalTypes } from './global-types.ts';

const WRAPPERS = ['BigInt', 'Boolean', 'Number', 'Object', 'String', 'Symbol'];

function checkName(name: Identifier, file: LintedFile<'W347', Idioms>): void {
  // `Object` is mostly a loose way to say "any object", and a declaration file is mostly generated.
  if ((name.name === 'Object' || file.source.dialect.ambient) && file.own.allowIdioms) return;
  file.report('W347', name, { a: name.name, b: name.name.toLowerCase() });
}

export default defineCheck({
  name: 'no-wrapper-object-types',
  group: 'bugs',
  options: idioms('`Object`, and what a declaration file holds'),
  codes: {
    W347: {
      message: "'{a}' is the type of a wrapper object; write '{b}'.",
      why: 'A value of that type cannot be passed where the primitive is wanted, and `Object` admits nearly anything.',
      example: 'function greet(name: String) {}',
    },
  },
  language: 'ts',
  visit: visitGlobalTypes(WRAPPERS, checkName),
});
