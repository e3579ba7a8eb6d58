import { isFunction, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { headOf } from '../analysis/function-head.ts';
import { staticKeyOf } from '../analysis/names.ts';
import { nodesIn } from '../analysis/nodes-in.ts';
import { BOOLEAN, flag, option, words, type Own } from '../check-options.ts';
import { rootOf } from '../flow/control-flow.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

type Member = NodeOf<'MethodDefinition' | 'PropertyDefinition' | 'AccessorProperty'>;

const options = {
  exceptMethods: words('Methods that need not use `this`.'),
  enforceForClassFields: flag('Reports functions in fields too.', true),
  ignoreOverrideMethods: flag('Passes over members with `override`.'),
  ignoreClassesWithImplements: option<string | undefined>(
    'Passes over "all" members of a class with `implements`, or its "public-fields".',
    { enum: ['all', 'public-fields'] },
    undefined,
  ),
  ignoreClassesThatImplementAnInterface: option<boolean | string>(
    "The same, under typescript-eslint's name.",
    { anyOf: [BOOLEAN, { enum: ['public-fields'] }] },
    false,
  ),
};

type File = LintedFile<'W565', Own<typeof options>>;

function usesThis(method: Node, file: File): boolean {
  const isOwn = (use: Node): boolean => {
    let root = rootOf(use, file);
    while (root !== method && root.type === 'ArrowFunctionExpression') root = rootOf(root, file);
    return root === method;
  };
  return nodesIn(method, 'ThisExpression', file).some(isOwn) || nodesIn(method, 'Super', file).some(isOwn);
}

function fillsContract({ override, accessibility = 'public', key, parent }: Member, { own }: File): boolean {
  if (override && own.ignoreOverrideMethods) return true;
  const ignored = own.ignoreClassesWithImplements ?? own.ignoreClassesThatImplementAnInterface;
  if (!ignored || !(parent.parent as NodeOf<'ClassDeclaration'>).implements?.length) return false;
  return ignored !== 'public-fields' || (accessibility === 'public' && key.type !== 'PrivateIdentifier');
}

function checkMember(member: Member, file: File): void {
  const { value, key, computed } = member;
  if (member.static || !value || !isFunction(value) || usesThis(value, file) || fillsContract(member, file))
    return;
  if (member.type === 'MethodDefinition' ? member.kind === 'constructor' : !file.own.enforceForClassFields)
    return;
  const a = staticKeyOf(member) ?? file.textOf(key);
  if (computed || !file.own.exceptMethods.includes(a))
    file.report('W565', headOf(value, file), { a, range: key });
}

export default defineCheck({
  name: 'class-methods-use-this',
  group: 'opt-in',
  options,
  codes: {
    W565: {
      message: "'{a}' needs nothing of its object; make it static, or a plain function.",
      why: 'Callers have to make an object that plays no part.',
      example: 'class Cart {\n  format(price) {\n    return price.toFixed(2);\n  }\n}',
    },
  },
  visit: { AccessorProperty: checkMember, MethodDefinition: checkMember, PropertyDefinition: checkMember },
});
