import { isLoop } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-labels',
  differs: true,
  codes: {
    W028: {
      message: "The label '{a}' stands before '{b}', which is not a loop, a switch or a block.",
      why: 'Such a label is usually an object literal that was read as a block.',
      example: 'total: add();',
    },
  },
  visit: {
    LabeledStatement({ label, body }, file) {
      if (isLoop(body) || body.type === 'SwitchStatement' || body.type === 'BlockStatement') return;
      // `break label` leaves these early.
      if (file.options.modern && (body.type === 'IfStatement' || body.type === 'TryStatement')) return;
      file.report('W028', file.places.tokenAfter(body.start), {
        a: label.name,
        b: file.tokens.valueAt(body.start),
        range: label,
      });
    },
  },
});
