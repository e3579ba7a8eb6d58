import { closest, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { flag } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

const hasName = ({ id, kind }: NodeOf<'TSModuleDeclaration'>): boolean =>
  id.type !== 'Literal' && kind !== 'global';

const isDeclared = (node: Node): node is Node => node.type === 'TSModuleDeclaration' && node.declare;

export const noNamespace = defineCheck({
  name: 'no-namespace',
  group: 'opt-in',
  options: {
    allowDeclarations: flag('Allows one under `declare`.'),
    allowDefinitionFiles: flag('Allows one in a .d.ts file.', true),
  },
  codes: {
    W535: {
      message: 'Make this namespace a module of its own.',
      why: "Namespaces date from before modules. Bundlers cannot trim them, and Node's type stripping refuses them.",
      example: 'namespace Shapes {\n  export const sides = 4;\n}',
    },
  },
  language: 'ts',
  visit: {
    TSModuleDeclaration(node, file) {
      const { allowDeclarations, allowDefinitionFiles } = file.own;
      if (!hasName(node) || (allowDefinitionFiles && file.source.dialect.ambient)) return;
      if (!(allowDeclarations && (node.declare || closest(node, isDeclared)))) file.report('W535', node);
    },
  },
});

export const preferNamespaceKeyword = defineCheck({
  name: 'prefer-namespace-keyword',
  group: 'opt-in',
  codes: {
    W536: {
      message: "This is a namespace; write 'namespace' in place of 'module'.",
      why: 'The old keyword suggests an ES module, and TypeScript 6 deprecates it.',
      example: 'module Shapes {}',
    },
  },
  language: 'ts',
  visit: {
    TSModuleDeclaration(node, file) {
      if (node.kind === 'module' && hasName(node)) file.report('W536', node);
    },
  },
});
