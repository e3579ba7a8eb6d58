import { remember } from '../../base/memo.ts';
import type { Definition } from '../../base/summary.ts';
import { editionGlobals, environmentGlobals } from '../../options/environments.ts';
import { isLexical, type Binding } from '../../scope/model.ts';
import { closest, isFunction, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { isAmbient } from '../variables/ambient.ts';
import { assignmentTo } from './assignment.ts';
import { mentionsOf, type Mention } from './global-mentions.ts';
import { runOf } from './global-object.ts';

export interface PlacedDefinition extends Omit<Definition, 'line'> {
  node: Node;
  /** The expression, or the declared name, that gives it its one value. */
  value?: Node | undefined;
}

/** What may stand between the program and a statement that surely runs when the script loads. */
const STRAIGHT = new Set([
  ...['ExpressionStatement', 'BlockStatement', 'VariableDeclaration', 'VariableDeclarator'],
  ...['AssignmentExpression', 'SequenceExpression', 'UnaryExpression', 'CallExpression', 'MemberExpression'],
]);

function surelyRuns(node: Node): boolean {
  for (let above = node.parent; above.type !== 'Program'; above = above.parent) {
    if (isFunction(above) ? !runOf(above) : !STRAIGHT.has(above.type)) return false;
  }
  return true;
}

function mayRunOnLoad(node: Node): boolean {
  const owner = closest(node, isFunction);
  return !owner || (runOf(owner) !== undefined && mayRunOnLoad(owner));
}

export const isOfBrowser = (name: string): boolean =>
  environmentGlobals('browser', true).has(name) || editionGlobals(Infinity).has(name);

/** Is the script's top level the global scope? It is told that it is, unless its own syntax denies that. */
export const hasGlobalTopLevel = ({ isModule, tree, source }: LintedFile): boolean =>
  !isModule &&
  !tree.hasModuleSyntax &&
  source.dialect.goal !== 'module' &&
  source.dialect.goal !== 'commonjs';

/** A CommonJS module among the scripts has a top level of its own, unless a page with `require` loads it. */
function looksLikeCommonJs({ scopes }: LintedFile): boolean {
  return scopes.unresolved.some(
    ({ id, scope }) =>
      !scope.parent && /^(?:require|module|exports)$/.test(id.name) && surelyRuns(id as Node),
  );
}

class Definitions {
  private readonly setters = new Map<string, Mention[]>();
  private readonly readers = new Map<string, Node[]>();

  constructor(private readonly file: LintedFile) {
    for (const mention of mentionsOf(file)) {
      if (mention.setter) remember(this.setters, mention.name, () => []).push(mention);
      else remember(this.readers, mention.name, () => []).push(mention.node);
    }
    for (const { id } of file.scopes.unresolved) {
      if (this.setters.has(id.name)) remember(this.readers, id.name, () => []).push(id as Node);
    }
  }

  list(): PlacedDefinition[] {
    const { file } = this;
    const declared = (hasGlobalTopLevel(file) && file.scopes.program.bindings) || new Map<string, Binding>();
    const mayBePrivate = declared.size > 0 && looksLikeCommonJs(file);
    return [
      ...[...declared.values()].map((binding) => {
        const definition = this.ofBinding(binding);
        return mayBePrivate ? { ...definition, binding: undefined, claims: undefined } : definition;
      }),
      ...[...this.setters]
        .filter(([name]) => !declared.has(name))
        .map(([name, all]) => this.ofProperty(name, all)),
      ...this.bareAssignments(),
    ];
  }

  /** `Shop = {}` makes a global wherever the code is not strict. In a function that is called later it is a mistake. */
  private bareAssignments(): PlacedDefinition[] {
    const { scopes } = this.file;
    return [...scopes.unresolvedByName].flatMap(([name, references]) => {
      const first = references.find(
        ({ id }) => assignmentTo(id as Node)?.operator === '=' && mayRunOnLoad(id as Node),
      );
      if (!first || this.setters.has(name) || this.file.isStrictAt(first.id.start)) return [];
      // Setting `onload` or `name` uses what the host defines.
      if (isOfBrowser(name)) return [];
      const isSole = references.every((each) => each === first || !each.isWrite);
      const node = first.id as Node;
      const { right } = assignmentTo(node)!;
      const value = isSole && right.type === 'ObjectExpression' ? right : undefined;
      return { name, node, isBare: true as const, value };
    });
  }

  private ofBinding(binding: Binding): PlacedDefinition {
    const { name, declarations, references } = binding;
    const [{ id, kind, node }] = declarations;
    const isDescribed = isAmbient(declarations[0], this.file);
    const reads = references.filter(({ isWrite }) => !isWrite).map((reference) => reference.id as Node);
    const hasOwnValue =
      node.type === 'VariableDeclarator'
        ? node.init !== null && !this.looksFirst(name, node, reads)
        : node.type === 'FunctionDeclaration';
    return {
      name,
      node: id,
      binding: isDescribed ? undefined : isLexical(kind) ? 'lexical' : 'var',
      claims: (!isDescribed && (isLexical(kind) || (hasOwnValue && surelyRuns(node)))) || undefined,
      isUsed: references.length > 0 || undefined,
      holds: kind === 'const' ? 'constant' : node.type === 'FunctionDeclaration' ? 'function' : undefined,
      value: this.setters.has(name) ? undefined : id,
    };
  }

  private ofProperty(name: string, [first, second]: Mention[]): PlacedDefinition {
    const { node, setter } = first!;
    const value =
      setter?.type === 'AssignmentExpression' && setter.operator === '=' ? setter.right : undefined;
    // Setting `onload` or `name` uses what the host defines.
    const isOfHost = this.file.globals.has(name) || /^on[a-z]+$/.test(name);
    const claims = value && !isOfHost && surelyRuns(setter!) && !this.looksFirst(name, setter!);
    return {
      name,
      node,
      claims: claims || undefined,
      value: second || (value && this.looksFirst(name, setter!)) ? undefined : value,
    };
  }

  /** A script that reads a name before it sets it, as `App || {}` does, knows that it may be taken. */
  private looksFirst(name: string, definition: Node, reads: Node[] = []): boolean {
    return [...reads, ...(this.readers.get(name) ?? [])].some(
      (read) => read.start < definition.end && mayRunOnLoad(read),
    );
  }
}

/** The names that a program adds to the global scope. */
export const definitionsOf = perFile((file: LintedFile) => new Definitions(file).list());
