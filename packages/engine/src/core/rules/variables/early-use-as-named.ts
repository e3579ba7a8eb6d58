import { contains } from '../../base/ranges.ts';
import { isLexical, type Binding, type Reference } from '../../scope/model.ts';
import type { Node } from '../../syntax/nodes.ts';
import { flag, inEslint, option, positional, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defaultsAround, initializerOf, isDeferred } from './early-uses.ts';

export const options = {
  functions: flag(
    'Reports a function that is used above its declaration.',
    ({ latedef }, isNamed) => latedef === true || (isNamed && !latedef),
  ),
  variables: flag(
    'The same for a variable, though the use runs later.',
    ({ latedef }, isNamed) => Boolean(latedef) || isNamed,
  ),
  classes: flag('The same for a class.', true),
  enums: flag('The same for an enum.', true),
  typedefs: flag('The same for a type, where `ignoreTypeReferences` is off.', true),
  ignoreTypeReferences: flag('Passes over the uses in types.', true),
  allowNamedExports: flag('Passes over `export { name }`.'),
  jsx: inEslint(
    (version, rule) => (version < 10 && !rule.includes('/') ? false : undefined),
    flag('Takes a JSX tag for a use.', true),
  ),
  style: positional(
    option<string | undefined>('"nofunc" turns `functions` off.', { enum: ['nofunc'] }, undefined),
  ),
};

export type File = LintedFile<'W003' | 'E056', Own<typeof options>>;

function isEarly(reference: Reference, binding: Binding): boolean {
  const { id, node } = binding.declarations[0];
  const { start } = reference.id;
  if (start < id.start)
    return !(node.type === 'ClassDeclaration' && node.decorators?.some((each) => contains(each, start)));
  if (reference.isInType || isDeferred(reference, binding)) return false;
  return [initializerOf(node), ...defaultsAround(id)].some((range) => range && contains(range, start));
}

function isAllowed(reference: Reference, binding: Binding, { own, source }: File): boolean {
  const { kind, node } = binding.declarations[0];
  const isExport = reference.id.parent.type === 'ExportSpecifier';
  if (!own.jsx && (reference.id as Node).type === 'JSXIdentifier') return true;
  if (isExport && (own.allowNamedExports || source.dialect.typescript)) return own.allowNamedExports;
  if (reference.isInType && own.ignoreTypeReferences) return true;
  if (kind.endsWith('function')) return !own.functions || own.style === 'nofunc';
  if (kind === 'type') return !own.typedefs;
  if (isExport || !isDeferred(reference, binding)) return false;
  if (node.type === 'VariableDeclarator') return !own.variables;
  return kind === 'class' ? !own.classes : node.type === 'TSEnumDeclaration' && !own.enums;
}

/** Finds what ESLint and typescript-eslint do: each use, at its own place. */
export function checkAsNamed(file: File): void {
  for (const reference of file.scopes.references) {
    const { id, binding, isInType } = reference;
    if (!binding || !isEarly(reference, binding) || isAllowed(reference, binding, file)) continue;
    const { kind, node } = binding.declarations[0];
    const throws = isLexical(kind) && !isInType && !isDeferred(reference, binding) && !isDeclared(node);
    if (throws) file.report('E056', id, { a: id.name, b: kind });
    else file.report('W003', id, { a: id.name, detail: 'its' });
  }
}

const isDeclared = (node: Node): boolean =>
  [node, node.parent].some((each) => 'declare' in each && each.declare);
