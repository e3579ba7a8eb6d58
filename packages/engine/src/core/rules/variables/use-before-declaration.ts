import { contains, type Range } from '../../base/ranges.ts';
import { isLexical, type Binding, type Reference } from '../../scope/model.ts';
import { isForEach, type Node } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';
import { flag, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isAmbient } from './ambient.ts';

const options = {
  functions: flag(
    'Reports a function that is used above its declaration.',
    ({ latedef }, isNamed) => latedef === true || (isNamed && !latedef),
  ),
  variables: flag(
    'The same for a variable or a class, though the use runs later.',
    ({ latedef }, isNamed) => Boolean(latedef) || isNamed,
  ),
};

type File = LintedFile<'W003' | 'E056', Own<typeof options>>;

const isInField = (node: Node, within: Range): boolean => {
  for (; node.start >= within.start && node.type !== 'Program'; node = node.parent) {
    const { parent } = node;
    const isField = parent.type === 'PropertyDefinition' || parent.type === 'AccessorProperty';
    if (isField && parent.value === node && !parent.static) return true;
  }
  return false;
};

/** Does it run later than the code around it: in a function, in an instance field, or as an export? */
function isDeferred({ id, scope }: Reference, binding: Binding): boolean {
  if (scope.home !== binding.scope.home || id.parent.type === 'ExportSpecifier') return true;
  return scope.kind === 'class' && isInField(id as Node, scope);
}

/** The expression that is evaluated before the name gets its value. */
function initializerOf(node: Node): Range | null {
  if (node.type === 'ClassDeclaration') return node.superClass;
  if (node.type !== 'VariableDeclarator') return null;
  const loop = node.parent.parent;
  return isForEach(loop) && loop.left === node.parent ? loop.right : node.init;
}

/** In `{ a = a }` and `({ a } = a)` the default runs before `a` is bound. */
function defaultsAround(id: Node): Range[] {
  const defaults: Range[] = [];
  const root = patternRootOf(id);
  for (let node = id; node !== root; node = node.parent) {
    if (node.parent.type === 'AssignmentPattern') defaults.push(node.parent.right);
  }
  return defaults;
}

function checkInitializer(binding: Binding, file: File): void {
  const { node, kind } = binding.declarations[0];
  const initializer = initializerOf(node);
  for (const reference of binding.references) {
    if (!initializer || reference.id.start >= initializer.end) return;
    if (reference.id.start < initializer.start || reference.isInType || isDeferred(reference, binding))
      continue;
    file.report('E056', reference.id, { a: binding.name, b: kind });
  }
}

function checkBinding(binding: Binding, file: File): void {
  const { id, kind, node } = binding.declarations[0];
  if (isAmbient(binding.declarations[0], file)) return;
  if (isLexical(kind)) checkInitializer(binding, file);

  const defaults = id.parent === node ? [] : defaultsAround(id);
  if (binding.references[0]!.id.start <= (defaults.at(-1)?.end ?? id.start))
    checkEarlyUses(binding, defaults, file);
}

function checkEarlyUses(binding: Binding, defaults: readonly Range[], file: File): void {
  const { id, kind, node } = binding.declarations[0];
  // TypeScript applies a class's decorators once the class exists.
  const decorators =
    node.type === 'ClassDeclaration' && file.source.dialect.typescript ? node.decorators : [];
  const early = binding.references.filter(({ id: { start }, isInType }) => {
    const isIn = (range: Range): boolean => contains(range, start);
    return !isInType && (start < id.start ? !decorators.some(isIn) : defaults.some(isIn));
  });
  if (early.length === 0 || kind === 'type' || kind === 'namespace') return;

  const { modern } = file.optionsAt(id.start);
  const { functions, variables } = file.ownAt(id.start);
  const runsEarly = early.some(
    (each, index) => !isDeferred(each, binding) && (modern || index === 0 || each.scope === binding.scope),
  );
  const alsoAt = early[0]!.id.start;
  if (isLexical(kind) && runsEarly) file.report('E056', id, { a: binding.name, b: kind, alsoAt });
  else if (
    ((kind === 'param' || kind === 'exception') && runsEarly) ||
    (kind.endsWith('function') ? functions : variables)
  ) {
    file.report('W003', id, { a: binding.name, alsoAt });
  }
}

export default defineCheck({
  name: 'no-use-before-define',
  options,
  codes: {
    W003: {
      message: "'{a}' is used before this declaration; move the declaration up.",
      why: 'A reader meets the name before learning what it is, and a variable is still `undefined` there.',
      example: '/* jshint latedef: true */\nshow(total);\nvar total = 1;',
    },
    E056: {
      message: "'{a}' is used before its '{b}' declaration has run.",
      why: 'That throws a ReferenceError.',
      example: '/* jshint esversion: 6 */\nshow(total);\nconst total = 1;',
    },
  },
  check(file) {
    for (const binding of file.scopes.bindings)
      if (binding.references.length > 0) checkBinding(binding, file);
  },
});
