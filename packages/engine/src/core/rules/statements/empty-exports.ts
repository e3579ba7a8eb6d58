import type { NodeOf } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

const isEmpty = ({ declaration, specifiers }: NodeOf<'ExportNamedDeclaration'>): boolean =>
  !declaration && specifiers.length === 0;

export const noUselessEmptyExport = defineCheck({
  name: 'no-useless-empty-export',
  differs: true,
  appliesTo: ({ modern }) => !modern,
  codes: {
    W141: {
      message: "This '{a}' names nothing; remove it.",
      why: 'It has no effect. TypeScript and `modern` allow it, since it marks a file as a module.',
      example: '/* jshint esversion: 6 */\nexport {};',
    },
  },
  visit: {
    ExportNamedDeclaration(node, file) {
      if (isEmpty(node) && !node.source && !file.source.dialect.typescript)
        file.report('W141', node, { a: 'export' });
    },
  },
});

export const noEmptyReexport = defineCheck({
  name: 'no-empty-reexport',
  group: 'taste',
  codes: {
    W142: {
      message: "This '{a}' names nothing; write import '{b}' to load the module.",
      why: 'It only loads the module, and an `import` says so.',
      example: "/* jshint esversion: 6 */\nexport {} from './setup.js';",
    },
  },
  visit: {
    ExportNamedDeclaration(node, file) {
      if (isEmpty(node) && node.source) file.report('W142', node, { a: 'export', b: node.source.value });
    },
  },
});
