import { contains, type Range } from '../../base/ranges.ts';
import { isLexical, type Binding } from '../../scope/model.ts';
import { defineCheck } from '../rule.ts';
import { isAmbient } from './ambient.ts';
import { checkAsNamed, options, type File } from './early-use-as-named.ts';
import { defaultsAround, initializerOf, isDeferred } from './early-uses.ts';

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
    file.report('W003', id, { a: binding.name, detail: 'this', alsoAt });
  }
}

export default defineCheck({
  name: 'no-use-before-define',
  options,
  codes: {
    W003: {
      message: "'{a}' is used before {detail} declaration; move the declaration up.",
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
  whenNamed: { check: checkAsNamed },
});
