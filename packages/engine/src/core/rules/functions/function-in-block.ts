import { isFunction, isLoop, type Node } from '../../syntax/nodes.ts';
import { choice, inEslint, positional } from '../check-options.ts';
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
  group: 'taste',
  options: {
    kinds: positional(choice('Only "functions" are checked.', ['functions'], 'functions')),
    blockScopedFunctions: inEslint(
      (version) => (version < 9 ? 'disallow' : undefined),
      choice('Whether strict code may have one in a block.', ['allow', 'disallow'], 'allow'),
    ),
  },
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
  whenNamed: {
    visit: {
      FunctionDeclaration(node, file) {
        const { parent } = node;
        const isAtRoot =
          /^(?:Program|StaticBlock|TSModuleBlock|Export)/.test(parent.type) || isFunction(parent.parent);
        if (!isAtRoot && !(file.own.blockScopedFunctions === 'allow' && file.isStrictAt(parent.start)))
          file.report('W082', node);
      },
    },
  },
});
