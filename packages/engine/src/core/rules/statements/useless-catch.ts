import { isNamed } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-useless-catch',
  group: 'suspect',
  codes: {
    W412: {
      message: "This 'catch' only throws the error again; remove it, or handle the error.",
      why: 'The error would travel on just the same without it.',
      example: 'try {\n  save();\n} catch (error) {\n  throw error;\n}',
    },
  },
  visit: {
    TryStatement(node, file) {
      const { handler, finalizer } = node;
      if (handler?.param?.type !== 'Identifier') return;
      const [first] = handler.body.body;
      if (first?.type === 'ThrowStatement' && isNamed(first.argument, handler.param.name))
        file.report('W412', finalizer ? handler : node, { range: handler });
    },
  },
});
