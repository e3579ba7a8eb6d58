import { kindOf, type Binding, type Scope } from '../../scope/model.ts';
import { isUnary, type Node } from '../../syntax/nodes.ts';
import { isCommonJs } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isMinified } from './analysis/minified.ts';
import { roleOf } from './analysis/roles.ts';
import { reachingStores, storesOf } from './analysis/stores.ts';
import { throwsIfAbsent } from './analysis/sure-throws.ts';

type File = LintedFile<'W436' | 'W437'>;

function checkEarlyRead(use: Node, binding: Binding, file: File): void {
  const stores = reachingStores(use, binding, file);
  // W432 has the uses that throw.
  if (stores?.length !== 1 || stores[0] !== null || throwsIfAbsent(use)) return;
  const isHiding = binding.scope.parent?.lookup(binding.name) !== undefined;
  // `var seen = seen || {}` is needless, but does no harm unless another `seen` is meant.
  const onlyAsks =
    roleOf(use) === 'test' || use.parent.type === 'UnaryExpression' || use.parent.type === 'BinaryExpression';
  if ((isHiding && !isUnary(use.parent, 'typeof')) || !onlyAsks)
    file.report('W436', use, { a: binding.name, detail: isHiding ? ', which hides the outer one' : '' });
}

/** Is it in a function that can be called from above its own line? */
function isHoisted(scope: Scope, { scope: { home } }: Binding): boolean {
  while (scope.home !== home && scope.home.node.type !== 'FunctionDeclaration') scope = scope.home.parent!;
  return scope.home !== home;
}

function checkEarlyWrite(binding: Binding, file: File): void {
  const [first, second] = storesOf(binding, file) ?? [];
  const read = binding.references.find(({ isWrite }) => !isWrite);
  if (first?.node.type !== 'AssignmentExpression' || second?.node.type !== 'VariableDeclarator' || !read)
    return;
  const isLost = binding.references.every(
    ({ id, isWrite, scope }) =>
      isWrite || (!isHoisted(scope, binding) && !reachingStores(id as Node, binding, file)!.includes(first)),
  );
  if (isLost && first.node.parent.type === 'ExpressionStatement')
    file.report('W437', first.id, { a: binding.name });
}

export default defineCheck({
  name: 'no-early-var-use',
  group: 'bugs',
  codes: {
    W436: {
      message: "'{a}' is still undefined here; it gets its value later, from its own 'var'{detail}.",
      why: 'A `var` holds throughout its function, and is `undefined` until its line has run.',
      example: 'var size = 2;\nfunction grow() {\n  var size = size;\n  return size;\n}',
    },
    W437: {
      message: "This value is never read, since the 'var' below gives '{a}' another.",
      why: 'The assignment is probably meant for another variable.',
      example:
        "function find(name) {\n  if (!name) file = 'index';\n  var file = resolve(name);\n  return file;\n}",
    },
  },
  check(file) {
    for (const binding of isMinified(file) ? [] : file.scopes.bindings) {
      const [first] = binding.references;
      const { node } = binding.declarations[0];
      if (!first || kindOf(binding) !== 'var' || first.id.start >= node.end || first.isInType) continue;
      if (first.scope.home !== binding.scope.home || (node.type === 'VariableDeclarator' && !node.init))
        continue;
      // Another script may have given a global its value.
      if (binding.scope.kind === 'program' && !file.isModule && !isCommonJs(file)) continue;
      if (first.isWrite) checkEarlyWrite(binding, file);
      else if (first.id.parent.type !== 'ExportSpecifier') checkEarlyRead(first.id as Node, binding, file);
    }
  },
});
