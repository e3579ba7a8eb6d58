import { matches } from '../../base/patterns.ts';
import type { Reference } from '../../scope/model.ts';
import { isForEach, isNamed, type Node } from '../../syntax/nodes.ts';
import { isWritten } from '../../syntax/patterns.ts';
import { choice, flag, patterns, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import type { Logic } from '../rule.ts';

export const options = {
  properties: choice('Whether the properties that the code defines count.', ['always', 'never'], 'always'),
  ignoreDestructuring: flag('Passes over a name that a pattern takes over from its key.'),
  ignoreImports: flag('Passes over a name that is imported as it is.'),
  ignoreGlobals: flag('Passes over the globals that the config lists.'),
  allow: patterns('Names, or patterns of names, that pass.'),
};

type File = LintedFile<'W106', Own<typeof options>>;

const hasInnerUnderscore = (name: string): boolean => /[^_]_+[^_]/.test(name) && name !== name.toUpperCase();

function checkName(id: Reference['id'], file: File): void {
  const { name: a } = id;
  if (hasInnerUnderscore(a) && !file.own.allow.some((each) => each === a || matches(each, a)))
    file.report('W106', id, { a });
}

function checkWord(node: Node | null, file: File): void {
  if (node?.type === 'Identifier' || node?.type === 'PrivateIdentifier') checkName(node, file);
}

/** The `a` of `{ a }`, `{ a: a }` and `{ a = 1 }`. */
function repeatsKey({ name, parent, start }: Reference['id']): boolean {
  const property = parent.type === 'AssignmentPattern' && parent.start === start ? parent.parent : parent;
  return property.type === 'Property' && !property.computed && isNamed(property.key, name);
}

/** A function's name, and what is handed to one, may be another's choice. */
function checkUse({ id }: Reference, file: File): void {
  const { parent } = id;
  if (parent.type === 'CallExpression' || parent.type === 'NewExpression') return;
  if (parent.type === 'AssignmentPattern' && parent.right === id) return;
  // The key of `{ a }`, and the exported name of `export { a }`, are judged by themselves.
  const isJudgedAsKey =
    parent.type === 'Property' &&
    parent.shorthand &&
    parent.parent.type === 'ObjectExpression' &&
    file.own.properties === 'always';
  if (isJudgedAsKey || (parent.type === 'ExportSpecifier' && parent.exported.start === id.start)) return;
  if (!(file.own.ignoreDestructuring && repeatsKey(id))) checkName(id, file);
}

function checkVariables(file: File): void {
  const { ignoreDestructuring, ignoreImports, ignoreGlobals } = file.own;
  for (const { name, declarations, references } of file.scopes.bindings) {
    const [{ id, node }] = declarations;
    if (!name.includes('_') || node.type.startsWith('TS')) continue;
    const isAsImported = node.type === 'ImportSpecifier' && isNamed(node.imported, name);
    if (!(ignoreDestructuring && repeatsKey(id)) && !(ignoreImports && isAsImported)) checkName(id, file);
    for (const reference of references) checkUse(reference, file);
  }
  for (const reference of file.scopes.unresolved) {
    const { id } = reference;
    if (!id.name.includes('_') || (ignoreGlobals && file.globals.has(id.name))) continue;
    if (!file.scopes.typeLocals.declares(id as Node & typeof id)) checkUse(reference, file);
  }
}

function checkKey({ key, computed, parent }: Node & { key: Node; computed: boolean }, file: File): void {
  if (!computed && parent.type !== 'ObjectPattern' && file.own.properties === 'always') checkWord(key, file);
}

const checkLabel = ({ label }: { label: Node | null }, file: File): void => checkWord(label, file);

/** Finds what ESLint does: the names that the code chooses, and not the properties that it only reads. */
export const asNamed: Logic<'W106', Own<typeof options>> = {
  visit: {
    MethodDefinition: checkKey,
    Property: checkKey,
    PropertyDefinition: checkKey,
    MemberExpression(node, file) {
      const isDefined = isWritten(node) && node.parent.type !== 'UpdateExpression' && !isForEach(node.parent);
      if (isDefined && !node.computed && file.own.properties === 'always') checkWord(node.property, file);
    },
    ExportAllDeclaration: ({ exported }, file) => checkWord(exported, file),
    ExportSpecifier: ({ exported }, file) => checkWord(exported, file),
    BreakStatement: checkLabel,
    ContinueStatement: checkLabel,
    LabeledStatement: checkLabel,
  },
  check: checkVariables,
};
