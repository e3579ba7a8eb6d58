import { remember } from '../../base/memo.ts';
import {
  EVERY_NAME,
  moduleStatementsOf,
  saysType,
  type ModuleStatement,
} from '../analysis/module-statements.ts';
import { flag } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

type Form = 'bare' | 'default' | 'named' | 'namespace' | 'star';

function formOf({ node, taken }: ModuleStatement): Form {
  if (node.type === 'ExportAllDeclaration' && !node.exported) return 'star';
  if (taken.length === 0) return 'bare';
  if (taken.at(-1)!.name === EVERY_NAME) return 'namespace';
  return node.type === 'ImportDeclaration' && node.specifiers.at(-1)!.type === 'ImportDefaultSpecifier'
    ? 'default'
    : 'named';
}

/** Could one statement do the work of both? */
function canMerge(one: ModuleStatement, other: ModuleStatement): boolean {
  const forms = [formOf(one), formOf(other)];
  const are = (first: Form, second: Form): boolean => forms.includes(first) && forms.includes(second);
  if (forms.includes('star')) return forms.every((form) => form === 'star' || form === 'bare');
  return (
    !are('named', 'namespace') && !(are('named', 'default') && saysType(one.node) && saysType(other.node))
  );
}

export default defineCheck({
  name: 'no-duplicate-imports',
  group: 'opt-in',
  options: {
    includeExports: flag('Counts `export … from` too.'),
    allowSeparateTypeImports: flag('Lets `import type` stand beside a plain import.'),
  },
  codes: {
    W514: {
      message: "An earlier statement already takes from '{a}'; merge the two.",
      why: 'One statement for each module shows at a glance what the file takes from it.',
      example: "import { load } from './store.js';\nimport { save } from './store.js';",
    },
  },
  check(file) {
    const { includeExports, allowSeparateTypeImports } = file.own;
    // One of each kind stands for all, which keeps a file of many imports linear.
    const seen = new Map<string, Map<string, ModuleStatement>>();
    for (const statement of moduleStatementsOf(file)) {
      const { node, from } = statement;
      if (node.type !== 'ImportDeclaration' && !(includeExports && node.type.startsWith('Export'))) continue;
      const earlier = remember(seen, from, () => new Map<string, ModuleStatement>());
      const repeats = (other: ModuleStatement): boolean =>
        canMerge(statement, other) && !(allowSeparateTypeImports && saysType(node) !== saysType(other.node));
      if ([...earlier.values()].some(repeats)) file.report('W514', node, { a: from });
      earlier.set(`${formOf(statement)} ${saysType(node)}`, statement);
    }
  },
});
