import type { LintedFile } from '../../rules/linted-file.ts';
import { callOf, isString, type Node } from '../../syntax/nodes.ts';
import type { Compiler } from './compiler.ts';
import { ListedNames } from './listed-names.ts';
import { addOptions } from './vue-options.ts';

/** What a template sees of the global object, beside the language's own names. */
const GLOBALS = new Set(['arguments', 'console', 'Intl', 'require']);

/** A macro may also be imported, needless as that is. */
function callsOf(name: string, { scopes }: LintedFile): Extract<Node, { type: 'CallExpression' }>[] {
  const uses = scopes.program.bindings?.get(name)?.references ?? scopes.usesOf(name);
  return uses.flatMap(({ id }) => callOf(id as Node) ?? []);
}

function addMacros(names: ListedNames, setup: LintedFile): void {
  for (const { arguments: given, typeArguments } of callsOf('defineProps', setup)) {
    if (given[0]) names.addKeys(given[0]);
    if (typeArguments) names.addMembers(typeArguments.params[0]!);
  }
  for (const { arguments: given } of callsOf('defineModel', setup)) {
    const name = isString(given[0]) ? given[0].value : 'model';
    names.add(isString(given[0]) ? name : 'modelValue');
    names.add(`${name}Modifiers`);
  }
  for (const { arguments: given } of callsOf('defineOptions', setup))
    if (given[0]) addOptions(names, given[0]);
}

export const vue: Compiler = {
  assignsThrough: true,

  expose(visible, scripts) {
    const setup = scripts.find(({ source }) => source.embedding!.shares === 'imports');
    const names = new ListedNames(scripts);
    if (setup) addMacros(names, setup);
    else visible.clear();
    for (const script of scripts) {
      const exported = script.tree.nodes.ofType('ExportDefaultDeclaration')[0];
      if (exported) addOptions(names, exported.declaration);
      // It makes its component in another way, such as `module.exports`.
      else if (!setup && script.tree.program.body.length > 0) names.isOpen = true;
    }
    for (const name of names.all) if (!visible.has(name)) visible.set(name, undefined);
    return !names.isOpen;
  },

  introduce({ source, scopes, globals }) {
    if (!source.embedding!.isTemplate) return;
    // Vue and its plugins mark what they add to each component with a `$`.
    for (const name of scopes.unresolvedByName.keys())
      if (name.startsWith('$') || GLOBALS.has(name)) globals.add(name, true);
  },
};
