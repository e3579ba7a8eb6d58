import { isMethod, isNamed, propertyNameOf, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';
import { flag, words, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const options = {
  allow: words('Names that pass.'),
  allowAfterThis: flag('Allows `this._name`.'),
  allowAfterSuper: flag('Allows `super._name`.'),
  allowAfterThisConstructor: flag('Allows `this.constructor._name`.'),
  allowFunctionParams: flag('Allows parameters.', true),
  allowInArrayDestructuring: flag('Allows the names in an array pattern.', true),
  allowInObjectDestructuring: flag('Allows the names in an object pattern.', true),
  enforceInClassFields: flag('Reports the names of fields too.'),
  enforceInMethodNames: flag('Reports the names of methods too.'),
};

type File = LintedFile<'W566', Own<typeof options>>;

function checkName(id: Node | null, place: Node, file: File): void {
  const a = id?.type === 'Identifier' || id?.type === 'PrivateIdentifier' ? id.name : '';
  if (a !== '_' && (a.startsWith('_') || a.endsWith('_')) && !file.own.allow.includes(a))
    file.report('W566', place, { a });
}

function checkFunction(node: FunctionNode, file: File): void {
  const { parent } = node;
  if (node.type === 'FunctionDeclaration') checkName(node.id, node, file);
  const isNamedMethod = isMethod(node) && !(parent.type === 'Property' && parent.kind !== 'init');
  if (file.own.enforceInMethodNames && isNamedMethod && 'key' in parent) checkName(parent.key, parent, file);
  for (const param of file.own.allowFunctionParams ? [] : node.params) {
    const id =
      param.type === 'AssignmentPattern' ? param.left : param.type === 'RestElement' ? param.argument : param;
    checkName(id, param, file);
  }
}

function isAllowedOwner(object: Node, { own }: File): boolean {
  if (object.type === 'ThisExpression') return own.allowAfterThis;
  if (object.type !== 'MemberExpression') return object.type === 'Super' && own.allowAfterSuper;
  return (
    own.allowAfterThisConstructor &&
    object.object.type === 'ThisExpression' &&
    propertyNameOf(object) === 'constructor'
  );
}

function isAllowedInPattern(id: Node, { own }: File): boolean {
  let { parent } = id;
  if (patternRootOf(id) === id) return false;
  while (parent.type !== 'ArrayPattern' && parent.type !== 'ObjectPattern') parent = parent.parent;
  return parent.type === 'ArrayPattern' ? own.allowInArrayDestructuring : own.allowInObjectDestructuring;
}

export default defineCheck({
  name: 'no-underscore-dangle',
  group: 'opt-in',
  options,
  codes: {
    W566: {
      message: "Name '{a}' without an underscore at its start or end.",
      why: 'The mark suggests that something is private, and nothing makes it so.',
      example: 'var _total = cart._sum;',
    },
  },
  visit: {
    ArrowFunctionExpression: checkFunction,
    FunctionDeclaration: checkFunction,
    FunctionExpression: checkFunction,
    PropertyDefinition: (node, file) => file.own.enforceInClassFields && checkName(node.key, node, file),
    MemberExpression(node, file) {
      const { object, property } = node;
      if (!isNamed(property, '__proto__') && !isAllowedOwner(object, file)) checkName(property, node, file);
    },
  },
  check(file) {
    for (const { declarations } of file.scopes.bindings)
      for (const { id, node } of declarations)
        if (node.type === 'VariableDeclarator' && !isAllowedInPattern(id, file)) checkName(id, node, file);
  },
});
