import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-debugger',
  option: 'debug',
  codes: {
    W087: {
      message: "Remove this 'debugger' statement.",
      why: 'It pauses the program for anyone with developer tools open. `debug` allows it.',
      example: 'debugger;',
    },
  },
  visit: {
    DebuggerStatement(node, file) {
      file.report('W087', node);
    },
  },
});
