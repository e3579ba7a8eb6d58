import { isString, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { injectionOf, type Injection } from './injections.ts';

/** What a parameter and the name that it stands for have in common: `app/user-list.js` and `UserList`. */
const stemOf = (name: string): string =>
  name
    .replace(/^.*[/!]|\.js$/g, '')
    .replace(/[-_.]/g, '')
    .toLowerCase();

const nameOf = (param: Node | undefined): string | undefined =>
  param?.type === 'Identifier' ? param.name : undefined;

/** A parameter that is named after another entry than its own, while that entry's parameter is not. */
function checkOrder({ names, params }: Injection, file: LintedFile): boolean {
  const entries = names.map((name) => (isString(name) ? stemOf(name.value) : undefined));
  const wanted = params.map((param) => stemOf(nameOf(param) ?? '') || undefined);
  const fits = (index: number): boolean => {
    const [name, stem] = [names[index], wanted[index]];
    return isString(name) && stem !== undefined && name.value.toLowerCase().includes(stem);
  };
  for (const [index, stem] of wanted.entries()) {
    const meant = stem === undefined || entries[index] === stem ? -1 : entries.indexOf(stem);
    const given = names[index];
    // `views/user` may well be taken as `user` beside `models/user`, and `lib/shop/main` as `shop`.
    if (meant === -1 || wanted[meant] === stem || !isString(given) || fits(index) || fits(meant)) continue;
    file.report('W611', params[index]!, { a: nameOf(params[index]), b: given.value });
    return true;
  }
  return false;
}

function checkCount({ names, params, isAmd }: Injection, file: LintedFile): void {
  const extra = params.slice(names.length).find((param) => {
    const binding = param.type === 'Identifier' ? file.scopes.bindingOf(param) : undefined;
    // A parameter that is never read, or is given a value, takes the place of a variable.
    const uses = binding?.name === 'undefined' ? [] : (binding?.references ?? []);
    return uses.length > 0 && !uses.some(({ isWrite }) => isWrite);
  });
  if (extra) file.report('W610', extra, { a: nameOf(extra) });
  const unused = names[params.length];
  const usesAll = params.at(-1)?.type === 'RestElement' || file.scopes.usesOf('arguments').length > 0;
  if (!isAmd && isString(unused) && !usesAll) file.report('W612', unused, { a: unused.value });
}

export default defineCheck({
  name: 'matching-injection-list',
  group: 'bugs',
  codes: {
    W610: {
      message: "'{a}' is undefined, since the list of dependencies has no entry for it.",
      why: 'AMD and AngularJS pass one argument for each entry of the list, by position.',
      example: "define(['cart'], function (cart, money) {\n  return money(cart.total);\n});",
    },
    W611: {
      message: "'{a}' gets '{b}'; put the parameters in the order of the list of dependencies.",
      why: 'AMD and AngularJS pass the entries by position, whatever the parameters are called.',
      example: "app.controller('Cart', ['$scope', '$http', function ($http, $scope) {}]);",
    },
    W612: {
      group: 'suspect',
      message: "No parameter takes '{a}'; remove it from the list, or add one.",
      why: 'A parameter that is added later would get this entry in place of its own.',
      example: "app.controller('Cart', ['$scope', '$http', function ($scope) {}]);",
    },
  },
  visit: {
    ArrayExpression(node, file) {
      const injection = injectionOf(node, file);
      if (injection && !checkOrder(injection, file)) checkCount(injection, file);
    },
  },
});
