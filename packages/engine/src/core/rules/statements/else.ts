import { siblingsOf, type Node } from '../../syntax/nodes.ts';
import { flag } from '../check-options.ts';
import { defineCheck } from '../rule.ts';
import { wouldTakeElse } from './bodies.ts';

const statementsOf = (body: Node): Node[] => (body.type === 'BlockStatement' ? body.body : [body]);

const endsInReturn = (body: Node | null): boolean =>
  body !== null && statementsOf(body).at(-1)?.type === 'ReturnStatement';

/** Does it have a `return` of its own, or an `if` with one in both branches? */
const returns = (body: Node): boolean =>
  statementsOf(body).some(
    (node) =>
      node.type === 'ReturnStatement' ||
      (node.type === 'IfStatement' && endsInReturn(node.consequent) && endsInReturn(node.alternate)),
  );

export const noElseReturn = defineCheck({
  name: 'no-else-return',
  group: 'opt-in',
  options: { allowElseIf: flag('Allows `else if` there.', true) },
  codes: {
    W572: {
      message: "The branch before has returned, so this one can do without its 'else'.",
      why: 'The code is then one level less deep.',
      example: 'function sign(size) {\n  if (size < 0) return -1;\n  else return 1;\n}',
    },
  },
  visit: {
    IfStatement(node, file) {
      if (!siblingsOf(node)) return;
      for (let link = node; link.alternate && returns(link.consequent); link = link.alternate)
        if (link.alternate.type !== 'IfStatement' || !file.own.allowElseIf)
          return file.report('W572', link.alternate);
    },
  },
});

export const noLonelyIf = defineCheck({
  name: 'no-lonely-if',
  group: 'opt-in',
  codes: {
    W573: {
      message: "This 'if' is all that its 'else' holds; write 'else if'.",
      why: 'The branches then stand side by side.',
      example: 'if (isNew) {\n  add();\n} else {\n  if (isChanged) save();\n}',
    },
  },
  visit: {
    IfStatement({ alternate }, file) {
      const [only, other] = alternate?.type === 'BlockStatement' ? alternate.body : [];
      if (only?.type === 'IfStatement' && !other && !wouldTakeElse(only, file)) file.report('W573', only);
    },
  },
});
