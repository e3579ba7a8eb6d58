import type { Node } from '../../syntax/nodes.ts';
import { derivedConstructorsOf, isSuperCall } from '../analysis/constructor-paths.ts';
import { outrank } from '../analysis/overlaps.ts';
import type { Graph } from '../flow/graph.ts';
import { reach } from '../flow/paths.ts';
import { defineCheck } from '../rule.ts';

/** The calls that can run after another one has. */
function repeatedCallsIn({ blocks }: Graph): Set<Node> {
  const calling = blocks.filter(({ steps }) => steps.some(isSuperCall));
  const late = reach(
    calling.flatMap(({ next }) => next),
    'next',
  );
  return new Set(calling.flatMap((block) => block.steps.filter(isSuperCall).slice(late.has(block) ? 0 : 1)));
}

export default defineCheck({
  name: 'constructor-super',
  group: 'bugs',
  codes: {
    W300: {
      message: "Call 'super()' {detail} this constructor.",
      why: 'The constructor of a class that extends another throws if it ends without that call.',
      example: 'class Square extends Shape {\n  constructor(size) {\n    log(size);\n  }\n}',
    },
    W301: {
      message: "This 'super()' throws, since {detail}.",
      why: 'An object is constructed once, and only by a parent that is a constructor.',
      example: 'class Square extends Shape {\n  constructor() {\n    super();\n    super();\n  }\n}',
    },
  },
  needs: ['ClassBody'],
  check(file) {
    for (const { method, canConstruct, graph, early } of derivedConstructorsOf(file)) {
      const calls = new Set(graph.blocks.flatMap(({ steps }) => steps.filter(isSuperCall)));
      const repeated = repeatedCallsIn(graph);
      for (const call of calls) {
        if (repeated.has(call)) file.report('W301', call, { detail: 'another may have run before it' });
        else if (!canConstruct) file.report('W301', call, { detail: 'the parent is no constructor' });
      }
      if (!early.has(graph.exit)) continue;
      file.report('W300', method, { detail: calls.size > 0 ? 'on every path through' : 'in' });
      outrank(file, method, 'W302');
    }
  },
});
