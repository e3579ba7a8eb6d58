import { supersede } from '../analysis/overlaps.ts';
import { defineCheck } from '../rule.ts';
import caseLeak from '../variables/case-leak.ts';

export default defineCheck({
  name: 'no-case-declarations',
  group: 'suspect',
  parts: [caseLeak],
  codes: {
    W404: {
      message: 'Put braces around this case, since the other cases see what it declares.',
      why: 'The name belongs to the whole `switch`, but gets its value only when this case runs.',
      example: "switch (key) {\n  case 'up':\n    const step = 1;\n    move(step);\n}",
    },
  },
  visit: {
    SwitchCase({ consequent }, file) {
      for (const node of consequent) {
        const isLexical =
          node.type === 'VariableDeclaration'
            ? node.kind !== 'var'
            : node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration';
        if (!isLexical) continue;
        file.report('W404', node);
        supersede(file, { start: node.start, end: node.start }, 'W082');
      }
    },
  },
});
