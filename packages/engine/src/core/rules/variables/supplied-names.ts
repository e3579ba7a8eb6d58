// What can be told from one file and its package: is a name that the file does not declare there all the same?
import { remember } from '../../base/memo.ts';
import { rangeAt } from '../../base/ranges.ts';
import { COMMON_TEST_GLOBALS } from '../../base/test-globals.ts';
import { editionGlobals, type Names } from '../../options/environments.ts';
import { assumesHosts, hostOf } from '../../options/hosts.ts';
import type { Reference } from '../../scope/model.ts';
import { isString, isUnary, memberOf, propertyNameOf, unwrap, type Node } from '../../syntax/nodes.ts';
import { specifiersOf } from '../analysis/frameworks.ts';
import { GLOBAL_OBJECTS } from '../analysis/globals.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';

const NODE_MODULE = /^(?:node:|(?:child_process|fs|https?|net|os)(?:\/|$))/;
const WORKER_SIGNS = ['self', 'importScripts', 'addEventListener', 'skipWaiting', 'registerProcessor'];

const lists = new Map<string, Names>();

const listed = (names: string): Names =>
  remember(lists, names, () => new Map(names.split(' ').map((name) => [name, false])));

/** The names that the frameworks and test runners of the file's package give it. */
export function packageGlobalsOf(file: LintedFile): Names[] {
  const { globals, testGlobals: known } = file.package;
  const testGlobals = !file.isInProject && assumesHosts(file.options) ? COMMON_TEST_GLOBALS : known;
  return testGlobals && isTestCode(file) ? [listed(globals), listed(testGlobals)] : [listed(globals)];
}

/** A Vue template sees its component, and not the global object. */
export const seesGlobalObject = ({ source: { embedding } }: LintedFile): boolean =>
  !embedding?.isTemplate || embedding.format !== 'vue';

export const importsNode = (file: LintedFile): boolean =>
  specifiersOf(file).some((each) => NODE_MODULE.test(each));

const mentionsAny = ({ scopes }: LintedFile, names: string[]): boolean =>
  names.some((name) => scopes.unresolvedByName.has(name));

/** A plain word such as `event` or `port` is a host's only in code that may run there. */
function isOfHost(name: string, file: LintedFile): boolean {
  const host = hostOf(name);
  if (host === undefined || !/^[a-z]+$/.test(name)) return host !== undefined;
  if (host === 'worker') return mentionsAny(file, WORKER_SIGNS);
  return (
    host !== 'page' || !importsNode(file) || mentionsAny(file, ['window', 'document', 'navigator', 'self'])
  );
}

/** The `name` of `window.name` and of `'name' in window`. */
function propertyAskedOf(object: Node): string | undefined {
  while (unwrap(object.parent) === unwrap(object)) object = object.parent;
  const { parent } = object;
  if (parent.type === 'BinaryExpression' && parent.operator === 'in' && isString(parent.left))
    return parent.left.value;
  return memberOf(object) && propertyNameOf(parent);
}

/** The names that the file itself takes for globals: it asks whether they exist, or reaches them through `window`. */
const expectedGlobalsOf = perFile(({ scopes }: LintedFile): Set<string> => {
  const names = new Set<string>();
  for (const { id } of scopes.references) {
    const name = GLOBAL_OBJECTS.has(id.name) ? propertyAskedOf(id as Node) : undefined;
    if (name !== undefined) names.add(name);
  }
  for (const { id } of scopes.unresolved) if (isUnary(id.parent, 'typeof')) names.add(id.name);
  return names;
});

/** The outermost bodies of `with`, in which any name may be a property. */
const withBodiesOf = perFile(({ tree }: LintedFile): Node[] => {
  const bodies: Node[] = [];
  for (const { body } of tree.nodes.ofType('WithStatement'))
    if (body.start >= (bodies.at(-1)?.end ?? 0)) bodies.push(body);
  return bodies;
});

/** A package's entry that exists to set globals, such as `zx/globals`. */
const SETS_GLOBALS = /^(?:@[\w.-]+\/)?\w[\w.-]*\/globals?$/;

/**
 * Does it get names that no file shows? It has a package set them, as by `cli.global()`, or it is the body of a
 * function that something else wraps, as a `return` at a module's top level shows.
 */
const hasUnseenNames = perFile((file: LintedFile): boolean => {
  const { tree, source, isModule, scopes } = file;
  const setsGlobals = (statement: Node): boolean => {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    return (
      call?.type === 'CallExpression' &&
      call.arguments.length === 0 &&
      propertyNameOf(call.callee) === 'global'
    );
  };
  const isWrapped = (): boolean =>
    tree.nodes.ofType('ReturnStatement').some(({ start }) => scopes.at(start).home === scopes.program);
  return (
    tree.program.body.some(setsGlobals) ||
    specifiersOf(file).some((each) => SETS_GLOBALS.test(each)) ||
    (isModule && !source.embedding && isWrapped())
  );
});

/** Do the language, the config or a directive declare it? In a Vue template, an environment does not. */
export function isDeclared(name: string, file: LintedFile): boolean {
  const { globals, settings } = file;
  if (seesGlobalObject(file) || !globals.has(name)) return globals.has(name);
  const lists = [editionGlobals(Infinity), ...settings.config.ownGlobals];
  return globals.hasSingle(name) || lists.some((names) => names.has(name));
}

/** Is it there wherever in the file it is used? */
export function isSupplied(name: string, file: LintedFile): boolean {
  if (file.globals.isRemoved(name) || !seesGlobalObject(file)) return false;
  if (packageGlobalsOf(file).some((names) => names.has(name))) return true;
  return assumesHosts(file.options) && isOfHost(name, file);
}

/** Does the code around it show that it is meant as a global? */
export function isExpected({ id }: Reference, file: LintedFile): boolean {
  if (file.globals.isRemoved(id.name) || !seesGlobalObject(file)) return false;
  return (
    expectedGlobalsOf(file).has(id.name) ||
    hasUnseenNames(file) ||
    rangeAt(withBodiesOf(file), id.start) !== undefined
  );
}
