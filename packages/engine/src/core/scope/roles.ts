import { isFunction, isTypeWrapper, type Node, type NodeOf } from '../syntax/nodes.ts';
import { isAssigned, patternRootOf } from '../syntax/patterns.ts';

/**
 * What an identifier does: `word` is a property, a label or a declaration's own name, `bind` a name in a
 * declaring pattern, and `export` may mean a type or a value. Inside a type, `type`, `typeof`, `qualifier` and
 * `alias` use a type, a value, a namespace and any of them, and the two `bind …` roles declare a name there.
 */
export type Role = 'word' | 'bind' | 'bind type' | 'bind in type' | Use;
export type Use = 'read' | 'write' | 'export' | 'type' | 'typeof' | 'qualifier' | 'alias';

function roleInPattern(id: Node): Role {
  const root = patternRootOf(id);
  const { parent } = root;
  if (isAssigned(root)) return 'write';
  if (parent.type === 'VariableDeclarator') return parent.id === root ? 'bind' : 'read';
  if (parent.type === 'CatchClause') return 'bind';
  if (isFunction(parent)) return parent.body === root ? 'read' : parent.id === root ? 'word' : 'bind';
  return 'params' in parent ? 'bind in type' : 'read';
}

/** `A` in `A.B.C`, where that is a type's name. */
function roleOfQualifier(name: Node): Role {
  while (name.parent.type === 'TSQualifiedName') name = name.parent;
  const { type } = name.parent;
  return type === 'TSModuleDeclaration' || type === 'TSImportType'
    ? 'word'
    : type === 'TSTypeQuery'
      ? 'typeof'
      : 'qualifier';
}

function roleInTypeScript(id: Node, parent: Node): Role {
  switch (parent.type) {
    case 'TSTypeReference':
    case 'TSInterfaceHeritage':
    case 'TSClassImplements':
      return 'type';
    case 'TSTypeQuery':
      return 'typeof';
    case 'TSQualifiedName':
      return parent.left === id ? roleOfQualifier(parent) : 'word';
    case 'TSImportEqualsDeclaration':
      return parent.id === id ? 'word' : 'alias';
    case 'TSTypeParameter':
    case 'TSMappedType':
      return 'bind type';
    case 'TSExportAssignment':
      return 'export';
    case 'TSEnumMember':
      return parent.id === id ? 'word' : 'read';
    case 'TSParameterProperty':
      return roleInPattern(id);
    default:
      if (isTypeWrapper(parent)) return roleInPattern(id);
      if ('params' in parent && (parent.params as Node[]).includes(id)) return 'bind in type';
      return 'computed' in parent && parent.computed && 'key' in parent && parent.key === id
        ? 'typeof'
        : 'word';
  }
}

/** In `implements A.B` and an interface's `extends A.B`, the parser gives a member expression. */
function isInHeritage(member: Node): boolean {
  while (member.parent.type === 'MemberExpression') member = member.parent;
  const { type } = member.parent;
  return type === 'TSClassImplements' || type === 'TSInterfaceHeritage';
}

function roleInExportList(id: Node, { local, exportKind, parent }: NodeOf<'ExportSpecifier'>): Role {
  const list = parent as NodeOf<'ExportNamedDeclaration'>;
  if (local !== id || list.source) return 'word';
  return exportKind === 'type' || list.exportKind === 'type' ? 'alias' : 'export';
}

export function roleOf(id: Node): Role {
  const { parent } = id;
  switch (parent.type) {
    case 'MemberExpression':
      if (parent.object !== id) return parent.computed ? 'read' : 'word';
      return isInHeritage(parent) ? 'qualifier' : 'read';
    case 'CallExpression':
    case 'BinaryExpression':
      return 'read';
    case 'Property':
      if (parent.value === id) return parent.parent.type === 'ObjectPattern' ? roleInPattern(id) : 'read';
      return parent.computed ? 'read' : 'word';
    case 'VariableDeclarator':
      return parent.id === id ? 'bind' : 'read';
    case 'AssignmentExpression':
      return parent.left === id ? 'write' : 'read';
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ArrowFunctionExpression':
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'AssignmentPattern':
    case 'RestElement':
    case 'CatchClause':
    case 'ForInStatement':
    case 'ForOfStatement':
      return roleInPattern(id);
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return parent.key === id && !parent.computed ? 'word' : 'read';
    case 'ClassDeclaration':
    case 'ClassExpression':
      return parent.id === id ? 'word' : 'read';
    case 'ExportSpecifier':
      return roleInExportList(id, parent);
    case 'ExportDefaultDeclaration':
      return 'export';
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
    case 'ImportAttribute':
    case 'ExportAllDeclaration':
    case 'LabeledStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'MetaProperty':
      return 'word';
    default:
      return parent.type.startsWith('TS') ? roleInTypeScript(id, parent) : 'read';
  }
}

/** `<Card>` and `<ui.Card>` use a variable; `<div>` and `<my-card>` name an element. */
export function isComponentTag(id: Node & { name: string }): boolean {
  const { parent, name } = id;
  if (parent.type === 'JSXOpeningElement') return !/^[a-z]|-/.test(name);
  return (
    parent.type === 'JSXMemberExpression' && parent.object === id && name !== 'this' && !isClosing(parent)
  );
}

function isClosing(tag: Node): boolean {
  while (tag.parent.type === 'JSXMemberExpression') tag = tag.parent;
  return tag.parent.type === 'JSXClosingElement';
}
