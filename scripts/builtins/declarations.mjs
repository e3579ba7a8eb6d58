// Reads the built-ins' members, and what those are known to give, from their TypeScript declarations.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { GLOBALS, mergedName, NODE_MODULES, OTHER_TYPES } from './wanted.mjs';

const { SignatureKind, SymbolFlags, TypeFlags } = ts;

const program = ts.createProgram([fileURLToPath(import.meta.resolve('@types/node/index.d.ts'))], {
  lib: ['lib.esnext.full.d.ts'],
  strict: true,
  types: [],
});
const checker = program.getTypeChecker();

const globalNamed = (name, meaning) => checker.resolveName(name, undefined, meaning, false);
const signaturesOf = (type, kind) => checker.getSignaturesOfType(type, kind);
const isCallable = (type) =>
  signaturesOf(type, SignatureKind.Call).length + signaturesOf(type, SignatureKind.Construct).length > 0;
const theOnly = (names) => (new Set(names).size === 1 ? names[0] : undefined);

const PRIMITIVES = [
  [TypeFlags.StringLike, 'String'],
  [TypeFlags.NumberLike, 'Number'],
  [TypeFlags.BooleanLike, 'Boolean'],
];

class Table {
  /** By name: a base, and each member with the text that follows its name. */
  types = new Map();
  /** The types that have a name in the table, as values (`typeof Map`) or as instances. */
  #names = new Map();
  #wanted = new Set([...GLOBALS, ...OTHER_TYPES]);
  #pending = [];

  nameAs(name, type) {
    if (!this.#names.has(type)) this.#names.set(type, name);
    this.#pending.push([name, type]);
  }

  fill() {
    // The loop also meets what is added on the way.
    for (const [name, type] of this.#pending) this.#describe(name, type);
  }

  /** What follows a member's name: `:Type`, `()`, `():Type` or nothing. */
  suffixOf(type) {
    const name = this.#nameOf(type);
    if (name) return `:${name}`;
    const signatures = signaturesOf(type, SignatureKind.Call);
    if (signatures.length === 0 || signaturesOf(type, SignatureKind.Construct).length > 0) return '';
    return this.#callSuffixOf(signatures);
  }

  #callSuffixOf(signatures) {
    const results = signatures.map((signature) => this.#nameOf(signature.getReturnType()));
    const result = theOnly(results) ?? theOnly(results.map((name) => name?.replace(/<.*/, '')));
    return result ? `():${result}` : '()';
  }

  #nameOf(given) {
    if (given.flags & TypeFlags.Void) return 'undefined';
    const type = checker.getNonNullableType(given);
    // These two stand for anything.
    if (/^(?:Function|Object)$/.test(type.symbol?.name)) return undefined;
    if (this.#names.has(type)) return this.#names.get(type);
    const primitive = PRIMITIVES.find(([flags]) => type.flags & flags);
    if (primitive) return primitive[1];
    if (type.isUnion()) return theOnly(type.types.map((each) => this.#nameOf(each)));
    if (type.isTypeParameter() || type.flags & TypeFlags.IndexedAccess) {
      const bound = checker.getBaseConstraintOfType(type);
      return bound && this.#nameOf(bound) === 'Element' ? 'Element' : undefined;
    }
    if (type.symbol?.flags & (SymbolFlags.Function | SymbolFlags.Method)) return undefined;
    const name = checker.isTupleType(type) ? 'Array' : mergedName(type.symbol?.name ?? '');
    // A promise that may be absent is worth a test.
    if (!this.#wanted.has(name) || (name === 'Promise' && type !== given)) return undefined;
    return type.symbol ? this.#nameOfObject(name, type) : name;
  }

  #nameOfObject(name, type) {
    const declared = checker.getDeclaredTypeOfSymbol(type.symbol);
    const isConstructor = signaturesOf(type, SignatureKind.Construct).length > 0;
    const [key, described] = isConstructor ? [`${name}Constructor`, type] : [name, declared];
    if (!this.#pending.some(([, each]) => each === described)) this.#pending.push([key, described]);
    if (name !== 'Array' && name !== 'Promise') return key;
    const inner = this.#nameOf(checker.getTypeArguments(type)[0]);
    return inner && !inner.includes('<') ? `${name}<${inner}>` : name;
  }

  #describe(name, type) {
    if (!this.types.has(name)) this.types.set(name, { members: new Map() });
    const entry = this.types.get(name);
    const add = (key, suffix) =>
      entry.members.set(key, (entry.members.get(key) ?? suffix) === suffix ? suffix : '');

    const base = type.isClassOrInterface() && checker.getBaseTypes(type)[0];
    const baseName = base && this.#nameOf(base)?.replace(/<.*/, '');
    if (baseName && baseName !== name) entry.base ??= baseName;
    const inherited = baseName && baseName === entry.base ? base : undefined;
    for (const member of checker.getPropertiesOfType(type)) {
      if (!/^[\w$]+$/.test(member.name) || member.name === 'prototype') continue;
      if (!inherited?.getProperty(member.name))
        add(member.name, this.suffixOf(checker.getTypeOfSymbol(member)));
    }

    const calls = signaturesOf(type, SignatureKind.Call);
    const made = signaturesOf(type, SignatureKind.Construct).map((each) =>
      this.#nameOf(each.getReturnType()),
    );
    const instance = made[0]?.replace(/<.*/, '');
    if (calls.length > 0) add('()', this.#callSuffixOf(calls).slice(2));
    if (made.length > 0 || name.endsWith('Constructor')) add('prototype', instance ? `:${instance}` : '');
    if (isCallable(type)) entry.base = 'Function';
  }
}

function typeOfModule(name) {
  const declared = checker.getAmbientModules().find((symbol) => symbol.name === `"${name}"`);
  const assigned = declared.exports.get('export=');
  return checker.getTypeOfSymbol(assigned ?? declared);
}

const declaredTypeOf = (name) => checker.getDeclaredTypeOfSymbol(globalNamed(name, SymbolFlags.Type));

/** The table's types by name. Those of `global` and `node` hold the global variables and Node's modules. */
export function readDeclarations() {
  const table = new Table();
  const globals = GLOBALS.map((name) => [
    name,
    checker.getTypeOfSymbol(globalNamed(name, SymbolFlags.Value)),
  ]);
  const modules = NODE_MODULES.map((name) => [name, typeOfModule(name)]);
  for (const [name, type] of globals) {
    if (name === 'window') table.nameAs(name, declaredTypeOf('Window'));
    else if (/^[A-Z]/.test(name) && isCallable(type)) table.nameAs(`${name}Constructor`, type);
    else if (type.flags & TypeFlags.Object && !isCallable(type)) table.nameAs(name, type);
  }
  for (const [name, type] of modules) table.nameAs(`node:${name}`, type);
  for (const name of ['Boolean', 'Function', 'Number', 'Object', 'String'])
    table.nameAs(name, declaredTypeOf(name));
  table.nameAs('Iterator', declaredTypeOf('Iterator'));
  for (const { name } of checker.getSymbolsInScope(program.getSourceFiles()[0], SymbolFlags.Interface))
    if (/^HTML\w*Element$/.test(name)) table.nameAs('Element', declaredTypeOf(name));

  const members = new Map(globals.map(([name, type]) => [name, table.suffixOf(type)]));
  members.set('window', ':window');
  table.fill();
  // `Error.prepareStackTrace` can make it anything.
  for (const type of table.types.values()) if (type.members.has('stack')) type.members.set('stack', '');
  table.types.get('ObjectConstructor').members.set('prototype', ':Object');
  table.types.get('FunctionConstructor').members.set('prototype', ':Function');
  return table.types.set('global', { members });
}
