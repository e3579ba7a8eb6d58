import type { Node, NodeOf, NodeType } from './nodes.ts';

type Child = Node | null | undefined;

const SIGNATURE = ['typeParameters', 'params', 'returnType'] as const;
const FUNCTION = ['id', ...SIGNATURE, 'body'] as const;
const CLASS = ['id', 'typeParameters', 'superClass', 'superTypeArguments', 'implements', 'body'] as const;
const FIELD = ['key', 'typeAnnotation', 'value'] as const;
const CALL = ['callee', 'typeArguments', 'arguments'] as const;
const CHOICE = ['test', 'consequent', 'alternate'] as const;

/** The fields that hold each type's children, in source order. Decorators come first, and are not listed. */
export const FIELDS: { [Type in NodeType]?: readonly (keyof NodeOf<Type>)[] } = {
  AccessorProperty: FIELD,
  ArrayExpression: ['elements'],
  ArrayPattern: ['elements', 'typeAnnotation'],
  ArrowFunctionExpression: FUNCTION,
  AssignmentExpression: ['left', 'right'],
  AssignmentPattern: ['left', 'typeAnnotation', 'right'],
  AwaitExpression: ['argument'],
  BinaryExpression: ['left', 'right'],
  BlockStatement: ['body'],
  BreakStatement: ['label'],
  CallExpression: CALL,
  CatchClause: ['param', 'body'],
  ChainExpression: ['expression'],
  ClassBody: ['body'],
  ClassDeclaration: CLASS,
  ClassExpression: CLASS,
  ConditionalExpression: CHOICE,
  ContinueStatement: ['label'],
  Decorator: ['expression'],
  DoWhileStatement: ['body', 'test'],
  ExportAllDeclaration: ['exported', 'source', 'attributes'],
  ExportDefaultDeclaration: ['declaration'],
  ExportNamedDeclaration: ['declaration', 'specifiers', 'source', 'attributes'],
  ExportSpecifier: ['local', 'exported'],
  ExpressionStatement: ['expression'],
  ForInStatement: ['left', 'right', 'body'],
  ForOfStatement: ['left', 'right', 'body'],
  ForStatement: ['init', 'test', 'update', 'body'],
  FunctionDeclaration: FUNCTION,
  FunctionExpression: FUNCTION,
  Identifier: ['typeAnnotation'],
  IfStatement: CHOICE,
  ImportAttribute: ['key', 'value'],
  ImportDeclaration: ['specifiers', 'source', 'attributes'],
  ImportDefaultSpecifier: ['local'],
  ImportExpression: ['source', 'options'],
  ImportNamespaceSpecifier: ['local'],
  ImportSpecifier: ['imported', 'local'],
  LabeledStatement: ['label', 'body'],
  LogicalExpression: ['left', 'right'],
  MemberExpression: ['object', 'property'],
  MetaProperty: ['meta', 'property'],
  MethodDefinition: ['key', 'value'],
  NewExpression: CALL,
  ObjectExpression: ['properties'],
  ObjectPattern: ['properties', 'typeAnnotation'],
  Program: ['body'],
  Property: ['key', 'value'],
  PropertyDefinition: FIELD,
  RestElement: ['argument', 'typeAnnotation'],
  ReturnStatement: ['argument'],
  SequenceExpression: ['expressions'],
  SpreadElement: ['argument'],
  StaticBlock: ['body'],
  SwitchCase: ['test', 'consequent'],
  SwitchStatement: ['discriminant', 'cases'],
  TaggedTemplateExpression: ['tag', 'typeArguments', 'quasi'],
  ThrowStatement: ['argument'],
  TryStatement: ['block', 'handler', 'finalizer'],
  UnaryExpression: ['argument'],
  UpdateExpression: ['argument'],
  VariableDeclaration: ['declarations'],
  VariableDeclarator: ['id', 'init'],
  WhileStatement: ['test', 'body'],
  WithStatement: ['object', 'body'],
  YieldExpression: ['argument'],

  JSXAttribute: ['name', 'value'],
  JSXClosingElement: ['name'],
  JSXElement: ['openingElement', 'children', 'closingElement'],
  JSXExpressionContainer: ['expression'],
  JSXFragment: ['openingFragment', 'children', 'closingFragment'],
  JSXMemberExpression: ['object', 'property'],
  JSXNamespacedName: ['namespace', 'name'],
  JSXOpeningElement: ['name', 'typeArguments', 'attributes'],
  JSXSpreadAttribute: ['argument'],
  JSXSpreadChild: ['expression'],

  TSAbstractAccessorProperty: FIELD,
  TSAbstractMethodDefinition: ['key', 'value'],
  TSAbstractPropertyDefinition: FIELD,
  TSArrayType: ['elementType'],
  TSAsExpression: ['expression', 'typeAnnotation'],
  TSCallSignatureDeclaration: SIGNATURE,
  TSClassImplements: ['expression', 'typeArguments'],
  TSConditionalType: ['checkType', 'extendsType', 'trueType', 'falseType'],
  TSConstructSignatureDeclaration: SIGNATURE,
  TSConstructorType: SIGNATURE,
  TSDeclareFunction: FUNCTION,
  TSEmptyBodyFunctionExpression: FUNCTION,
  TSEnumBody: ['members'],
  TSEnumDeclaration: ['id', 'body'],
  TSEnumMember: ['id', 'initializer'],
  TSExportAssignment: ['expression'],
  TSExternalModuleReference: ['expression'],
  TSFunctionType: SIGNATURE,
  TSImportEqualsDeclaration: ['id', 'moduleReference'],
  TSImportType: ['source', 'options', 'qualifier', 'typeArguments'],
  TSIndexSignature: ['parameters', 'typeAnnotation'],
  TSIndexedAccessType: ['objectType', 'indexType'],
  TSInferType: ['typeParameter'],
  TSInstantiationExpression: ['expression', 'typeArguments'],
  TSInterfaceBody: ['body'],
  TSInterfaceDeclaration: ['id', 'typeParameters', 'extends', 'body'],
  TSInterfaceHeritage: ['expression', 'typeArguments'],
  TSIntersectionType: ['types'],
  TSLiteralType: ['literal'],
  TSMappedType: ['key', 'constraint', 'nameType', 'typeAnnotation'],
  TSMethodSignature: ['key', ...SIGNATURE],
  TSModuleBlock: ['body'],
  TSModuleDeclaration: ['id', 'body'],
  TSNamedTupleMember: ['label', 'elementType'],
  TSNamespaceExportDeclaration: ['id'],
  TSNonNullExpression: ['expression'],
  TSOptionalType: ['typeAnnotation'],
  TSParameterProperty: ['parameter'],
  TSPropertySignature: ['key', 'typeAnnotation'],
  TSQualifiedName: ['left', 'right'],
  TSRestType: ['typeAnnotation'],
  TSSatisfiesExpression: ['expression', 'typeAnnotation'],
  TSTupleType: ['elementTypes'],
  TSTypeAliasDeclaration: ['id', 'typeParameters', 'typeAnnotation'],
  TSTypeAnnotation: ['typeAnnotation'],
  TSTypeAssertion: ['typeAnnotation', 'expression'],
  TSTypeLiteral: ['members'],
  TSTypeOperator: ['typeAnnotation'],
  TSTypeParameter: ['name', 'constraint', 'default'],
  TSTypeParameterDeclaration: ['params'],
  TSTypeParameterInstantiation: ['params'],
  TSTypePredicate: ['parameterName', 'typeAnnotation'],
  TSTypeQuery: ['exprName', 'typeArguments'],
  TSTypeReference: ['typeName', 'typeArguments'],
  TSUnionType: ['types'],
};

const FIELDS_BY_TYPE = new Map<string, readonly string[]>(Object.entries(FIELDS));

/** `{ a }`, `import { a }` and `export { a }` hold two nodes for one word; only the variable counts. */
function variableOfShorthand(node: Node): Node | undefined {
  switch (node.type) {
    case 'Property':
      return node.shorthand ? node.value : undefined;
    case 'ImportSpecifier':
      return node.imported.start === node.local.start ? node.local : undefined;
    case 'ExportSpecifier':
      return node.exported.start === node.local.start ? node.local : undefined;
    default:
      return undefined;
  }
}

const interleave = (quasis: Node[], holes: Node[]): Node[] =>
  quasis.flatMap((quasi, index) => (index < holes.length ? [quasi, holes[index]!] : [quasi]));

function addChild(children: Node[], child: Child): void {
  if (child) children.push(child);
}

export const decoratorsOf = (node: Node): Node[] | undefined => (node as { decorators?: Node[] }).decorators;

/** Any node's children, in source order. */
export function childrenOf(node: Node): Node[] {
  const fields = FIELDS_BY_TYPE.get(node.type);
  if (!fields) {
    if (node.type === 'TemplateLiteral') return interleave(node.quasis, node.expressions);
    return node.type === 'TSTemplateLiteralType' ? interleave(node.quasis, node.types) : [];
  }
  const variable = variableOfShorthand(node);
  if (variable) return [variable];
  const decorators = decoratorsOf(node);
  const children = decorators?.length ? [...decorators] : [];
  for (let index = 0; index < fields.length; index++) {
    const value = node[fields[index] as never] as Child | Child[];
    if (Array.isArray(value)) for (let at = 0; at < value.length; at++) addChild(children, value[at]);
    else addChild(children, value);
  }
  return children;
}
