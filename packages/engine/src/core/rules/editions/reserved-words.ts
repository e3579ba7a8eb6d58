import { isFunction, type Identifier } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

type Reservation = 'always' | 'strict' | 'es3' | 'await' | 'yield';

const WORDS: Record<Reservation, string> = {
  always: `break case catch class const continue debugger default delete do else enum export extends false finally
    for function if import in instanceof new null return super switch this throw true try typeof var void while with`,
  strict: 'implements interface package private protected public static',
  es3: 'abstract boolean byte char double final float goto int long native short synchronized transient volatile',
  await: 'await',
  yield: 'let yield',
};

const RESERVATIONS = new Map(
  Object.entries(WORDS).flatMap(([reservation, words]) =>
    words.split(/\s+/).map((word) => [word, reservation as Reservation]),
  ),
);

export function isReserved(name: string, offset: number, file: LintedFile): boolean {
  const reservation = RESERVATIONS.get(name);
  if (!reservation) return false;
  const { edition, module, strict } = file.optionsAt(offset);
  const { node } = file.scopes.at(offset).home;
  switch (reservation) {
    case 'always':
      return true;
    case 'es3':
      return edition < 5;
    case 'strict':
      return edition < 5 || Boolean(strict) || file.isStrictAt(offset);
    case 'await':
      return Boolean(module) || (isFunction(node) && node.async);
    case 'yield':
      return file.isStrictAt(offset) || (name === 'yield' && isFunction(node) && node.generator);
  }
}

/** Since ES5, any word can name a property. */
function isPropertyName(id: Identifier): boolean {
  const { parent } = id;
  if (parent.type === 'MemberExpression') return parent.property === id && !parent.computed;
  return 'key' in parent && parent.key === id && !('computed' in parent && parent.computed);
}

/** The names in an import or export list, and in types, are no variables. */
function isForeignName(id: Identifier): boolean {
  const { parent } = id;
  if (parent.type === 'ImportSpecifier') return parent.local !== id;
  return (
    id.name === 'this' || /^(?:ExportSpecifier|ExportAllDeclaration|MetaProperty|TS.*)$/.test(parent.type)
  );
}

export default defineCheck({
  name: 'no-reserved-words',
  codes: {
    W024: {
      message: "'{a}' is a reserved word here; choose another name.",
      why: 'An engine of the configured edition, or in strict mode, refuses it.',
      example: '/* jshint esversion: 3 */\npromise.catch(report);',
      echoesParser: true,
    },
  },
  // Otherwise the parser has refused every reserved word already.
  appliesTo: ({ edition, module, strict }) => edition < 5 || module || strict,
  visit: {
    Identifier(node, file) {
      const { name, start } = node;
      if (!RESERVATIONS.has(name) || isForeignName(node)) return;
      const mayNameProperty = file.options.edition >= 5 || name === 'let';
      if (!(mayNameProperty && isPropertyName(node)) && isReserved(name, start, file))
        file.report('W024', node, { a: name });
    },
  },
});
