import { remember } from '../../base/memo.ts';
import { isInClass, type Binding, type Reference } from '../../scope/model.ts';
import {
  callOf,
  isFunction,
  isTypeWrapper,
  memberOf,
  propertyNameOf,
  unwrap,
  type FunctionNode,
  type Node,
} from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { assignmentTo } from './assignment.ts';
import { GLOBAL_OBJECTS } from '../analysis/globals.ts';

/** `Function('return this')()`, `(0, eval)('this')` and `(function () { return this; })()`. */
const FETCHES_GLOBAL = /^[^{}]{0,40}(?:\{[^{}]{0,20})?(?:return this\b|eval\)\(.this.\))/;
const MAY_FETCH_GLOBAL = /return this(?![\w.])|eval\)\(/;

interface FunctionRun {
  /** Absent for a plain call. */
  receiver?: Node;
  given: readonly Node[];
}

/** The call of an expression, directly or through `call` or `apply`. */
export function runOf(callee: Node): FunctionRun | undefined {
  const direct = callOf(callee);
  if (direct) return { given: direct.arguments };
  const member = memberOf(callee);
  const method = member && propertyNameOf(member);
  const [receiver, ...given] = (member && callOf(member)?.arguments) ?? [];
  if (!receiver || (method !== 'call' && method !== 'apply')) return undefined;
  return { receiver, given: method === 'call' ? given : [] };
}

/** Follows the global object through aliases, and into the wrappers that scripts and UMD bundles are written in. */
class GlobalObjectFlow {
  private readonly known = new Map<object, boolean>();
  private readonly properties = new Map<Binding, Map<string | undefined, Node[]>>();

  constructor(private readonly file: LintedFile) {}

  holds(binding: Binding): boolean {
    if (binding.references.length === 0) return false;
    return this.once(binding, () => this.valuesOf(binding).some((value) => this.gives(value)));
  }

  isReceiver({ start }: Node): boolean {
    const scope = this.file.scopes.at(start);
    const { owner } = scope;
    const { node } = owner;
    if (node.type === 'Program') return !this.file.isModule && !isInClass(scope);
    if (node.type !== 'FunctionExpression') return false;
    return this.once(node, () =>
      this.runsOf(node).some(({ receiver }) =>
        receiver ? this.gives(receiver) : !this.file.isStrictIn(owner),
      ),
    );
  }

  private gives(expression: Node): boolean {
    const node = unwrap(expression);
    switch (node.type) {
      case 'Identifier': {
        const binding = this.file.scopes.bindingOf(node);
        return binding ? this.holds(binding) : GLOBAL_OBJECTS.has(node.name);
      }
      case 'ThisExpression':
        return this.isReceiver(node);
      case 'LogicalExpression':
        return this.gives(node.right) || (node.operator !== '&&' && this.gives(node.left));
      case 'ConditionalExpression':
        return this.gives(node.consequent) || this.gives(node.alternate);
      case 'AssignmentExpression':
        return this.gives(node.right);
      case 'MemberExpression': {
        const holder =
          node.object.type === 'Identifier' ? this.file.scopes.bindingOf(node.object) : undefined;
        const stored = holder && this.propertiesOf(holder).get(propertyNameOf(node));
        return stored !== undefined && this.once(stored, () => stored.some((value) => this.gives(value)));
      }
      case 'CallExpression':
        return node.end - node.start < 80 && FETCHES_GLOBAL.test(this.file.textOf(node));
      default:
        return false;
    }
  }

  private valuesOf({ declarations, references }: Binding): Node[] {
    const values: Node[] = [];
    for (const { id, node, kind } of declarations) {
      if (node.type === 'VariableDeclarator' && node.id === id && node.init) values.push(node.init);
      if (kind !== 'param' || node.type === 'FunctionDeclaration' || !isFunction(node)) continue;
      const index = (node.params as Node[]).indexOf(id);
      for (const { given } of this.runsOf(node)) if (given[index]) values.push(given[index]);
    }
    for (const { id, isWrite } of references) {
      if (isWrite && id.parent.type === 'AssignmentExpression') values.push(id.parent.right);
    }
    return values;
  }

  /** What is assigned to each property of a variable, as in `shim.exports = window`. */
  private propertiesOf(holder: Binding): Map<string | undefined, Node[]> {
    return remember(this.properties, holder, () => {
      const values = new Map<string | undefined, Node[]>();
      for (const { id } of holder.references) {
        const assignment = assignmentTo(id.parent);
        const name = assignment && propertyNameOf(id.parent);
        if (name) remember(values, name, () => []).push(assignment.right);
      }
      return values;
    });
  }

  /** Of a function that is called at once, or is the factory that such a function is given. */
  private runsOf(node: FunctionNode): FunctionRun[] {
    const own = runOf(node);
    if (own) return [own];
    const { parent } = node;
    if (parent.type !== 'CallExpression') return [];
    const wrapper = parent.callee.type === 'MemberExpression' ? parent.callee.object : parent.callee;
    if (!isFunction(wrapper)) return [];
    const factory = wrapper.params[runOf(wrapper)?.given.indexOf(node) ?? -1];
    const binding = factory?.type === 'Identifier' ? this.file.scopes.bindingOf(factory) : undefined;
    return binding?.references.flatMap(({ id }) => runOf(id as Node) ?? []) ?? [];
  }

  private once(key: object, decide: () => boolean): boolean {
    return remember(this.known, key, () => {
      // Aliases may form a circle, as in `root = root || self`.
      this.known.set(key, false);
      return decide();
    });
  }
}

/** The whole of `(window as any)` or `(root = root || this)`, for a part of it. */
function widened(node: Node): Node {
  for (;;) {
    const { parent } = node;
    const isChoice =
      (parent.type === 'ConditionalExpression' && parent.test !== node) ||
      (parent.type === 'LogicalExpression' && (parent.operator !== '&&' || parent.right === node));
    const isStored = parent.type === 'AssignmentExpression' && parent.right === node;
    if (!isChoice && !isStored && !isTypeWrapper(parent)) return node;
    node = parent;
  }
}

const mayBePassedOn = ({ id }: Reference): boolean =>
  !memberOf(id as Node) && id.parent.type !== 'UnaryExpression';

/** The expressions that stand for the global object. */
export function findGlobalObjects(file: LintedFile): Set<Node> {
  const flow = new GlobalObjectFlow(file);
  const { scopes } = file;
  const uses = [...GLOBAL_OBJECTS].flatMap((name) => scopes.usesOf(name));
  const receivers = file.tree.nodes.ofType('ThisExpression').filter((node) => flow.isReceiver(node));
  // Most modules never get hold of it, and then no variable needs to be followed.
  const mayFlow = uses.some(mayBePassedOn) || receivers.length > 0 || MAY_FETCH_GLOBAL.test(file.text);
  const references = [
    ...uses,
    // A factory that some loader calls says by its parameter's name what it expects.
    ...scopes.bindings
      .filter((binding) => binding.name === 'window' || (mayFlow && flow.holds(binding)))
      .flatMap((each) => each.references),
  ];
  return new Set([...references.map(({ id }) => id as Node), ...receivers].map(widened));
}
