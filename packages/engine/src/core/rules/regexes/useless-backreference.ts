import type { AST } from '@eslint-community/regexpp';
import { patternsOf, placeIn, visitPattern } from '../analysis/regex-patterns.ts';
import { defineCheck } from '../rule.ts';

function ancestorsOf(node: AST.Node): AST.Node[] {
  const ancestors = [];
  for (let at = node.parent; at; at = at.parent) ancestors.push(at);
  return ancestors;
}

const isLookaround = (node: AST.Node): node is AST.LookaroundAssertion =>
  node.type === 'Assertion' && (node.kind === 'lookahead' || node.kind === 'lookbehind');

/** Why the group has no text by the time the reference is matched, if that is so. */
function obstacleBetween(reference: AST.Backreference, group: AST.CapturingGroup): string | undefined {
  const around = ancestorsOf(reference);
  if (around.includes(group)) return 'it is inside its group';
  const shared = ancestorsOf(group).filter((node) => around.includes(node));
  if (shared[0]!.type !== 'Alternative') return 'its group is in another alternative';
  // A lookbehind is matched from right to left.
  const runsBackward = shared.find(isLookaround)?.kind === 'lookbehind';
  if (reference.start < group.start !== runsBackward) return 'it is matched before its group';
  const isNegated = ancestorsOf(group).some(
    (node) => isLookaround(node) && node.negate && !shared.includes(node),
  );
  return isNegated ? 'its group is in a negative lookaround' : undefined;
}

export default defineCheck({
  name: 'no-useless-backreference',
  group: 'bugs',
  codes: {
    W335: {
      message: "'{a}' always matches the empty string, since {detail}.",
      why: 'A reference repeats what its group has captured, and this group has captured nothing by then.',
      example: 'const quoted = /(")\\w+"|\'\\w+\\1/;',
    },
  },
  check(file) {
    for (const pattern of patternsOf(file)) {
      if (!/\\[1-9k]/.test(pattern.text)) continue;
      visitPattern(pattern, {
        onBackreferenceEnter(reference) {
          const obstacles = [reference.resolved].flat().map((group) => obstacleBetween(reference, group));
          if (obstacles.includes(undefined)) return;
          const range = placeIn(pattern, reference, file);
          file.report('W335', pattern.call ?? pattern.node, {
            a: reference.raw,
            detail: obstacles[0],
            range,
          });
        },
      });
    }
  },
});
