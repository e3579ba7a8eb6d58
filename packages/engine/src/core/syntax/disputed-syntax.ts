// What oxc-parser accepts and the parsers with the last word may not. Mutated sources brought these to light.
import type { Node, NodeType } from './nodes.ts';
import { Tokens } from './tokens.ts';
import type { Tree } from './tree.ts';
import type { Listed } from './walk.ts';

type Dispute = (tree: Tree) => boolean;

const anyOf =
  <Type extends NodeType>(type: Type, test: (node: Listed<Type>, tree: Tree) => boolean): Dispute =>
  (tree) =>
    tree.nodes.ofType(type).some((node) => test(node, tree));

/** `assert { type: 'json' }` never became JavaScript. */
const hasAssertion = ({ source, end }: { source: Node | null; end: number }, tree: Tree): boolean =>
  source !== null &&
  source.end < end - 1 &&
  tree.text.startsWith('assert', new Tokens(tree).next(source.end));

const IN_JAVASCRIPT = [
  anyOf('ImportDeclaration', hasAssertion),
  anyOf('ExportAllDeclaration', hasAssertion),
  anyOf('ExportNamedDeclaration', hasAssertion),
  // `catch ({ let })`.
  anyOf(
    'CatchClause',
    ({ param }, { text }) => param !== null && /\Wlet\b/.test(text.slice(param.start, param.end)),
  ),
];

const TYPE_OPERATORS = new Set(['infer', 'keyof', 'readonly', 'unique']);

const nameOf = (node: Node): string => (node.type === 'Identifier' ? node.name : '');
const isTagged = (template: Node): boolean =>
  template.parent.type === 'TaggedTemplateExpression' && template.parent.quasi === template;
const isSourcePhase = (node: object): boolean => 'phase' in node && node.phase === 'source';

const IN_TYPESCRIPT = [
  anyOf('ImportDeclaration', isSourcePhase),
  anyOf('ImportExpression', isSourcePhase),
  // An operator as a name: `keyof.A`, `A<unique>`.
  anyOf('TSQualifiedName', ({ left }) => TYPE_OPERATORS.has(nameOf(left))),
  anyOf('TSTypeReference', ({ typeName }) => TYPE_OPERATORS.has(nameOf(typeName))),
  // A keyword as a name: `implements true`.
  anyOf('TSClassImplements', ({ expression }) => /^[a-z]+$/.test(nameOf(expression))),
  // Two types in one hole: `${A B}`.
  anyOf('TSTemplateLiteralType', ({ types }, tree) =>
    types.some((type) => tree.text[new Tokens(tree).after(type)] !== '}'),
  ),
  // `a << b > c`, which TypeScript may take for type arguments.
  anyOf(
    'BinaryExpression',
    ({ operator, left }) => operator === '>' && left.type === 'BinaryExpression' && left.operator === '<<',
  ),
  // A bad escape in a template that has no tag.
  anyOf('TemplateElement', ({ value, parent }) => value.cooked === null && !isTagged(parent)),
  // A modifier that no constructor takes: `static async constructor() {}`.
  anyOf(
    'MethodDefinition',
    ({ key, start, accessibility }) => nameOf(key) === 'constructor' && key.start > start && !accessibility,
  ),
];

export function hasDisputedSyntax(tree: Tree, isTypeScript: boolean): boolean {
  return (isTypeScript ? IN_TYPESCRIPT : IN_JAVASCRIPT).some((isIn) => isIn(tree));
}
