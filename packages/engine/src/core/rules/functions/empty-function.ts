import { decoratorsOf } from '../../syntax/children.ts';
import { isMethod, type FunctionNode } from '../../syntax/nodes.ts';
import { option } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const KINDS = [
  ...['functions', 'arrowFunctions', 'asyncFunctions', 'generatorFunctions', 'decoratedFunctions'],
  ...['methods', 'asyncMethods', 'generatorMethods', 'overrideMethods', 'getters', 'setters', 'constructors'],
  ...['privateConstructors', 'protectedConstructors', 'private-constructors', 'protected-constructors'],
];

/** The words of `allow` that cover a function. */
function kindsOf(node: FunctionNode): (string | false)[] {
  const { parent, async, generator } = node;
  const prefix = generator ? 'generator' : async && 'async';
  if (node.type === 'ArrowFunctionExpression') return ['arrowFunctions'];
  if (!isMethod(node) || !('kind' in parent)) return [prefix ? `${prefix}Functions` : 'functions'];
  const access = 'accessibility' in parent && parent.accessibility;
  if (parent.kind === 'constructor')
    return ['constructors', `${access}Constructors`, `${access}-constructors`];
  return [
    parent.kind === 'get' || parent.kind === 'set'
      ? `${parent.kind}ters`
      : prefix
        ? `${prefix}Methods`
        : 'methods',
    Boolean(decoratorsOf(parent)?.length) && 'decoratedFunctions',
    'override' in parent && parent.override && 'overrideMethods',
  ];
}

function checkFunction(node: FunctionNode, file: LintedFile<'W562', { allow: string[] }>): void {
  const { body, params } = node;
  if (
    body.type !== 'BlockStatement' ||
    body.body.length > 0 ||
    file.tokens.commentsIn(body.start, body.end).length > 0
  )
    return;
  if (params.some(({ type }) => type === 'TSParameterProperty')) return;
  if (!kindsOf(node).some((kind) => kind && file.own.allow.includes(kind))) file.report('W562', body);
}

export default defineCheck({
  name: 'no-empty-function',
  group: 'opt-in',
  options: {
    allow: option<string[]>(
      'The kinds that may be empty, such as "arrowFunctions" and "constructors".',
      { type: 'array', items: { enum: KINDS } },
      [],
    ),
  },
  codes: {
    W562: {
      message: 'This function does nothing; fill it, or say why in a comment.',
      why: 'It may be unfinished, and `() => {}` is easily taken for a function that gives an object.',
      example: 'function save() {}',
    },
  },
  visit: {
    ArrowFunctionExpression: checkFunction,
    FunctionDeclaration: checkFunction,
    FunctionExpression: checkFunction,
  },
});
