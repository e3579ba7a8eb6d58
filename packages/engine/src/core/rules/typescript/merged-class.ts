import type { Declaration } from '../../scope/model.ts';
import type { NodeType } from '../../syntax/nodes.ts';
import { idioms } from '../check-options.ts';
import { defineCheck } from '../rule.ts';
import { isAmbient } from '../variables/ambient.ts';

export default defineCheck({
  name: 'no-unsafe-declaration-merging',
  group: 'bugs',
  options: idioms('a class that is only declared'),
  codes: {
    W346: {
      message: "A class and an interface share the name '{a}', so the compiler merges them.",
      why: "It then takes the class to have the interface's members, and does not check that it sets them.",
      example: 'interface Box {\n  size: number;\n}\nclass Box {}',
    },
  },
  language: 'ts',
  needs: ['TSInterfaceDeclaration'],
  check(file) {
    for (const { declarations } of file.scopes.bindings) {
      if (declarations.length === 1) continue;
      const ofType = (type: NodeType): Declaration[] => declarations.filter(({ node }) => node.type === type);
      const [classes, interfaces] = [ofType('ClassDeclaration'), ofType('TSInterfaceDeclaration')];
      if (classes.length === 0 || interfaces.length === 0) continue;
      // A class that is only described sets nothing that could be checked.
      if (file.own.allowIdioms && isAmbient(classes[0]!, file)) continue;
      for (const { id } of [...classes, ...interfaces]) file.report('W346', id, { a: id.name });
    }
  },
});
