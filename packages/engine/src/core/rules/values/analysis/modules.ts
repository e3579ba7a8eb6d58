// What a program imports, and the object that it exports under CommonJS or AMD.
import { remember } from '../../../base/memo.ts';
import type { Binding, Declaration } from '../../../scope/model.ts';
import {
  isFunction,
  isNamed,
  memberOf,
  propertyNameOf,
  type FunctionNode,
  type Node,
  type NodeOf,
} from '../../../syntax/nodes.ts';
import { Builtin, nodeModule } from '../../../values/builtins.ts';
import { step } from '../../../values/lookup.ts';
import { Foreign, GLOBAL_SCOPE, NAMESPACE, REQUIRED, type Value } from '../../../values/shape.ts';
import { literalTextOf } from '../../analysis/names.ts';
import { assignmentTo } from '../../links/assignment.ts';
import { nameOf } from '../../links/requests.ts';
import type { LintedFile } from '../../linted-file.ts';
import { perFile } from '../../per-file.ts';
import type { FileValues } from './file-values.ts';
import { returnedBy } from './returns.ts';
import { SourceShape } from './source-shape.ts';

/** These two are followed, and never judged. */
export const REQUIRE = new Builtin('require');
export const MODULE = new Builtin('module');

/** A package by its bare name, a URL, or an asset. An alias has a slash, or a sign before it. */
const SURELY_NO_CODE_OF_OURS = /^\w[\w.-]*(?::|$)|\.(?:json|vue|svelte|astro|s?css|less|svg|png|html)$/;

function imported(from: string, name: string, values: FileValues): Value {
  const whole = nodeModule(from);
  if (whole)
    return name === REQUIRED || name === NAMESPACE || name === 'default' ? whole : step(whole, name, values);
  if (!values.file.isInProject || SURELY_NO_CODE_OF_OURS.test(from)) return undefined;
  return remember(values.imports, `${from} ${name}`, () => new Foreign([from, name]));
}

/** A name that another of the `scripts` may define. */
export const sharedGlobal = (name: string, values: FileValues): Value =>
  values.file.options.scripts ? imported(GLOBAL_SCOPE, name, values) : undefined;

function importedBy(specifier: Node | null | undefined, name: string, values: FileValues): Value {
  const from = specifier && literalTextOf(specifier);
  return from ? imported(from, name, values) : undefined;
}

export const namespaceOf = (specifier: Node, values: FileValues): Value =>
  importedBy(specifier, NAMESPACE, values);

export const requiredBy = (call: NodeOf<'CallExpression'>, values: FileValues): Value =>
  call.arguments.length === 1 ? importedBy(call.arguments[0], REQUIRED, values) : undefined;

export function valueOfImport({ node }: Declaration, values: FileValues): Value {
  if (node.type === 'TSImportEqualsDeclaration') {
    const target = node.moduleReference;
    return target.type === 'TSExternalModuleReference'
      ? importedBy(target.expression, REQUIRED, values)
      : undefined;
  }
  const { source, importKind, attributes } = node.parent as NodeOf<'ImportDeclaration'>;
  if (importKind === 'type' || attributes?.length) return undefined;
  if (node.type === 'ImportSpecifier') return importedBy(source, nameOf(node.imported), values);
  return importedBy(source, node.type === 'ImportDefaultSpecifier' ? 'default' : NAMESPACE, values);
}

/** The function of a file that is one call of AMD's `define`. */
export const factoryOf = perFile(({ scopes }: LintedFile): [FunctionNode?, NodeOf<'ArrayExpression'>?] => {
  const [use, another] = scopes.usesOf('define');
  const call = use?.id.parent;
  if (another || call?.type !== 'CallExpression' || call.parent.parent.type !== 'Program') return [];
  const factory = call.arguments.at(-1);
  const list = call.arguments.find((each) => each.type === 'ArrayExpression');
  return factory && isFunction(factory) ? [factory, list] : [];
});

/** What Node or an AMD loader means by a name. */
export function valueOfModuleName(name: string, values: FileValues): Value {
  if (name === 'require') return REQUIRE;
  if (name === 'module') return MODULE;
  if (name !== 'exports') return undefined;
  const isReplaced = usesOfName('exports', values.file).some((id) => assignmentTo(id));
  return isReplaced && replacementsOf(values.file).length > 0 ? exportsOf(values) : firstExportsOf(values);
}

export function valueOfFactoryParameter({ id, node }: Declaration, values: FileValues): Value {
  const [factory, list] = factoryOf(values.file);
  if (node !== factory) return undefined;
  const index = (factory.params as Node[]).indexOf(id);
  const element = list?.elements[index];
  const from = list ? element && literalTextOf(element) : ['require', 'exports', 'module'][index];
  return from ? (valueOfModuleName(from, values) ?? imported(from, REQUIRED, values)) : undefined;
}

function usesOfName(name: string, file: LintedFile): Node[] {
  const [factory] = factoryOf(file);
  const binding: Binding | undefined = factory && file.scopes.of(factory).bindings?.get(name);
  return (binding?.references ?? file.scopes.usesOf(name)).map(({ id }) => id as Node);
}

/** What is assigned to `module.exports`, or returned to `define`. */
export const replacementsOf = perFile((file: LintedFile): Node[] => {
  const [factory] = factoryOf(file);
  const members = usesOfName('module', file).flatMap((id) => memberOf(id) ?? []);
  const assigned = members.flatMap(
    (member) => (propertyNameOf(member) === 'exports' && assignmentTo(member)?.right) || [],
  );
  return [...assigned, ...(factory ? returnedBy(factory, file) : [])].filter(
    (node) => !isNamed(node, 'exports'),
  );
});

/** The object that the loader hands to the module. */
export function firstExportsOf(values: FileValues): SourceShape {
  const { program } = values.file.tree;
  return remember(values.shapes, program, () => {
    const shape = new SourceShape('object', '', program, values);
    shape.expose();
    return shape;
  });
}

/** What `module.exports` ends up as. */
export function exportsOf(values: FileValues): Value {
  const [replacement, another] = replacementsOf(values.file);
  const { scopes } = values.file;
  const isOutOfSight =
    scopes.usesOf('eval').length > 0 || (scopes.usesOf('define').length > 0 && !factoryOf(values.file)[0]);
  if (isOutOfSight) return undefined;
  if (!replacement) return firstExportsOf(values);
  return another ? undefined : values.of(replacement);
}

/** Does the program use `module`, `exports` or `define`? */
export const hasModuleObject = (file: LintedFile): boolean =>
  ['module', 'exports', 'define'].some((name) => file.scopes.usesOf(name).length > 0);
