import { remember } from '../../base/memo.ts';
import { decoratorsOf } from '../../syntax/children.ts';
import { closest, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { isAssigned, patternRootOf } from '../../syntax/patterns.ts';
import { isFixed } from '../analysis/possible-values.ts';
import { LOGICAL_ASSIGNMENTS } from '../flow/expression-tracer.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

type PrivateName = NodeOf<'PrivateIdentifier'>;

const isAccessor = (member: Node): boolean =>
  member.type === 'MethodDefinition' && (member.kind === 'get' || member.kind === 'set');

/** Does this `a.#name` only store a value? `a.#count++` as a statement reads it, but to no end. */
function isOnlyWritten(access: Node, file: LintedFile): boolean {
  const root = patternRootOf(access);
  if (!isAssigned(root)) return false;
  const { parent } = root;
  // `a.#timer ??= start()` decides by it whether `start` runs.
  if (
    parent.type === 'AssignmentExpression' &&
    LOGICAL_ASSIGNMENTS.has(parent.operator) &&
    !isFixed(parent.right, file)
  )
    return false;
  const alsoReads =
    parent.type === 'UpdateExpression' || (parent.type === 'AssignmentExpression' && parent.operator !== '=');
  return !alsoReads || parent.parent.type === 'ExpressionStatement';
}

const isDeclared = (name: PrivateName): boolean =>
  name.parent.parent.type === 'ClassBody' && 'key' in name.parent && name.parent.key === name;

export default defineCheck({
  name: 'no-unused-private-class-members',
  differs: ['@typescript-eslint/no-unused-private-class-members'],
  group: 'bugs',
  codes: {
    W305: {
      message: "Nothing in its class reads '#{a}'.",
      why: 'Nothing outside the class can reach it, so it is a leftover, or another name is used by mistake in its place.',
      example: 'class Counter {\n  #count = 0;\n  add() {\n    this.#count++;\n  }\n}',
      isUnnecessary: true,
    },
  },
  needs: ['PrivateIdentifier'],
  check(file) {
    // A declaration file shows no code that could read one.
    if (file.source.dialect.ambient) return;
    const names = file.tree.nodes.ofType('PrivateIdentifier');
    const byClass = new Map<Node, Map<string, PrivateName>>();
    for (const key of names.filter(isDeclared))
      remember(byClass, key.parent.parent, () => new Map<string, PrivateName>()).set(key.name, key);
    const unread = new Set([...byClass.values()].flatMap((members) => [...members.values()]));
    for (const use of names) {
      if (isDeclared(use)) continue;
      const body = closest(use, (node): node is Node => byClass.get(node)?.has(use.name) ?? false);
      const key = body && byClass.get(body)!.get(use.name);
      if (key && (isAccessor(key.parent) || !isOnlyWritten(use.parent, file))) unread.delete(key);
    }
    // A decorator gets hold of the member.
    for (const key of unread)
      if (!decoratorsOf(key.parent)?.length) file.report('W305', key, { a: key.name });
  },
});
