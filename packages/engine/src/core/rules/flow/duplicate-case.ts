import { withoutSatisfies } from '../../syntax/nodes.ts';
import { changesState, spellingOf } from '../analysis/same-code.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-duplicate-case',
  group: 'bugs',
  codes: {
    W309: {
      message: "An earlier 'case' has the same value, so this one never matches.",
      why: 'It was probably copied and not changed.',
      example: "switch (key) {\n  case 'up':\n    rise();\n    break;\n  case 'up':\n    sink();\n}",
    },
  },
  visit: {
    SwitchStatement({ cases }, file) {
      const seen = new Set<string>();
      for (const clause of cases) {
        if (!clause.test) continue;
        if (clause.test.type !== 'Literal' && changesState(clause.test, file)) {
          seen.clear();
          continue;
        }
        const spelling = spellingOf(withoutSatisfies(clause.test), file);
        if (seen.has(spelling)) file.report('W309', clause, { range: clause.test });
        seen.add(spelling);
      }
    },
  },
});
