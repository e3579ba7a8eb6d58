import { isFunction, isLoop, type Node } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

/** To JSHint the body of a `catch`, like that of a function, is no block. */
function isInBlock(node: Node): boolean {
  for (let outer = node.parent; outer.type !== 'Program'; outer = outer.parent) {
    if (outer.type === 'BlockStatement')
      return !isFunction(outer.parent) && outer.parent.type !== 'CatchClause';
    if (outer.type === 'IfStatement' || isLoop(outer)) return true;
  }
  return false;
}

export default defineCheck({
  name: 'no-inner-declarations',
  differs: true,
  group: 'taste',
  codes: {
    W082: {
      message: 'Move this function out of the block, or assign a function expression.',
      why: 'Outside strict ES6 code, engines disagree on where and when such a function exists.',
      example: 'if (isOld) {\n  function start() {}\n}',
    },
  },
  visit: {
    FunctionDeclaration(node, file) {
      const { modern, edition } = file.options;
      const isWellDefined =
        (modern || file.source.dialect.typescript) && edition >= 6 && file.isStrictAt(node.parent.start);
      if (isWellDefined || !isInBlock(node)) return;
      file.report('W082', file.tokens.previous(node.id!.start), { range: node });
    },
  },
});
