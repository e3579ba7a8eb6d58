import { isFunction, isLoop, type Node } from '../../syntax/nodes.ts';
import { limit } from '../check-options.ts';
import { defineCheck } from '../rule.ts';
import { continuesChain } from '../statements/bodies.ts';

/** A block, or the body of a loop or branch without braces. */
function isLevel(node: Node): boolean {
  const { parent } = node;
  if (node.type === 'BlockStatement') return true;
  if (parent.type === 'IfStatement') return parent.test !== node && !continuesChain(node);
  return (isLoop(parent) || parent.type === 'WithStatement') && parent.body === node;
}

export default defineCheck({
  name: 'max-depth',
  differs: true,
  option: 'maxdepth',
  options: {
    max: limit(
      'The deepest nesting of blocks in one function.',
      ({ maxdepth }, isNamed) => maxdepth || (isNamed ? 4 : Infinity),
    ),
  },
  codes: {
    W073: {
      message: 'This block is nested {a} deep; the limit is {detail}.',
      why: 'Each level is one more condition to keep in mind.',
      example: '/* jshint maxdepth: 1 */\nfunction scan() {\n  while (rows) { if (done) {} }\n}',
    },
  },
  check(file) {
    // A function's body is level 0, and so is the first block at the top of a file.
    const open = [{ end: Infinity, depth: -1 }];
    for (const node of file.tree.nodes.all) {
      while (node.start >= open.at(-1)!.end) open.pop();
      if (isFunction(node)) open.push({ end: node.end, depth: -1 });
      if (!isLevel(node)) continue;
      const depth = open.at(-1)!.depth + 1;
      open.push({ end: node.end, depth });
      const { max } = file.ownAt(node.start);
      if (depth === max + 1)
        file.report('W073', file.places.tokenAfter(node.start), { a: depth, detail: `${max}` });
    }
  },
});
