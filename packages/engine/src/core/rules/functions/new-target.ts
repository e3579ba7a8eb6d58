import { isInClass } from '../../scope/model.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-stray-new-target',
  codes: {
    W136: {
      message: "'{a}' has a meaning only inside a function.",
      why: 'Outside one it is a syntax error, unless a module loader wraps the file.',
      example: '/* jshint esversion: 6 */\nvar maker = new.target;',
    },
  },
  visit: {
    MetaProperty(node, file) {
      const { meta } = node;
      if (meta.name !== 'new') return;
      const scope = file.scopes.at(meta.start);
      // A class's fields have one too.
      if (scope.owner.kind === 'program' && !isInClass(scope))
        file.report('W136', file.tokens.after(meta), { a: 'new.target', range: node });
    },
  },
});
