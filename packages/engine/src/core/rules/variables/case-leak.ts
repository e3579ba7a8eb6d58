import { isLexical } from '../../scope/model.ts';
import { supersede } from '../analysis/overlaps.ts';
import { defineRule } from '../rule.ts';

export default defineRule({
  group: 'bugs',
  codes: {
    W351: {
      message: "'{a}' is used in another case, where this declaration may not have run.",
      why: 'A `switch` that jumps straight to that case throws a ReferenceError there.',
      example:
        "switch (key) {\n  case 'up':\n    const step = 1;\n    break;\n  case 'down':\n    move(-step);\n}",
    },
  },
  needs: ['SwitchStatement'],
  check(file) {
    for (const scope of file.scopes.all) {
      if (!scope.bindings || scope.node.type !== 'SwitchStatement') continue;
      for (const {
        name,
        declarations: [{ kind, node }],
        references,
      } of scope.bindings.values()) {
        if (!isLexical(kind)) continue;
        const statement = kind === 'class' ? node : node.parent;
        if (!references.some(({ id, isInType }) => !isInType && id.start >= statement.parent.end)) continue;
        file.report('W351', statement, { a: name });
        supersede(file, { start: statement.start, end: statement.start }, 'W404');
      }
    }
  },
});
