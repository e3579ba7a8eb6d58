import type { CodeText } from '../../base/codes.ts';
import { lastAtMost } from '../../base/ranges.ts';
import { isLexical, kindOf, type Binding, type Declaration } from '../../scope/model.ts';
import { isLoopHead, isMethod, type Node } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';
import { choice, flag, idioms, inRecommended, withBugs, withSuspect, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { defineCheck, type Defaults } from '../rule.ts';
import { earlierInFunction } from './earlier-binding.ts';
import { globalRedefinition } from './global-redefinition.ts';

/** A declaration of a name that its function has declared before. */
interface Repeat {
  declaration: Declaration;
  binding: Binding;
  earlier: Binding;
  first: Declaration;
}

/** Overloads, types and namespaces merge with a value of the same name. */
const isValue = ({ node, kind }: Declaration): boolean => !node.type.startsWith('TS') && kind !== 'import';

/** Two values for one name in one block. A `var` for each loop or branch is only a habit. */
function overwrites(declaration: Declaration, { declarations }: Binding): boolean {
  const earlier = declarations[lastAtMost(declarations, declaration.id.start - 1, ({ id }) => id.start)];
  const block = blockGivingValue(declaration);
  return block !== undefined && earlier !== undefined && blockGivingValue(earlier) === block;
}

function blockGivingValue({ node, kind }: Declaration): Node | undefined {
  if (kind.endsWith('function')) return node.parent;
  const hasValue = node.type === 'VariableDeclarator' && node.init && !isLoopHead(node.parent);
  return hasValue ? node.parent.parent : undefined;
}

const repeatsOf = perFile((file: LintedFile): Repeat[] => {
  const repeats: Repeat[] = [];
  for (const binding of file.scopes.bindings) {
    const { declarations, scope } = binding;
    // A function's only declaration of a name, at its top level, has nothing to collide with.
    if (declarations.length === 1 && declarations[0].scope === scope.home) continue;
    for (const declaration of declarations) {
      const earlier =
        declaration.scope.kind !== 'name' && isValue(declaration) && earlierInFunction(declaration);
      if (!earlier) continue;
      const first = file.source.dialect.typescript
        ? earlier.declarations.find(isValue)
        : earlier.declarations[0];
      if (first && first.id.start < declaration.id.start)
        repeats.push({ declaration, binding, earlier, first });
    }
  }
  return repeats;
});

const options = {
  ...idioms('a `var i` for each loop', (all) => inRecommended(all) && all.shadow === undefined),
  topLevel: choice(
    'What counts at the top level; "overwrites" is two values in one block.',
    ['never', 'overwrites', 'always'],
    (all, isNamed) => (isNamed || withSuspect(all) ? 'always' : withBugs(all) ? 'overwrites' : 'never'),
  ),
  blocks: flag('Reports a block that hides a name of its own function.', ({ shadow }) => shadow === 'outer'),
};

function checkRepeat(
  { declaration, binding, earlier, first }: Repeat,
  file: LintedFile<'W004' | 'E011', Own<typeof options>>,
): void {
  const { id, kind, scope } = declaration;
  const { allowIdioms, topLevel, blocks } = file.ownAt(id.start);
  const isAtTop = scope.home.kind === 'program';
  const details = { a: id.name, detail: isAtTop && topLevel !== 'never' ? 'file' : 'function' };
  if (earlier === binding && (isLexical(kind) || isLexical(first.kind))) {
    // Only TypeScript's parser lets this through.
    if (file.source.dialect.typescript) file.report('E011', id, details);
  } else if (binding.scope === scope.home && (kind === 'var' || kind === 'function')) {
    if ((isAtTop && topLevel === 'never') || id.name === '__proto__') return;
    const needsOverwrite = allowIdioms || (isAtTop && topLevel === 'overwrites');
    if (!needsOverwrite || overwrites(declaration, binding)) file.report('W004', id, details);
  } else if (blocks) {
    file.report('W004', id, details);
  }
}

const W004: CodeText & Defaults = {
  option: 'shadow',
  enabled: ({ shadow }) => shadow !== true,
  message: "'{a}' is already declared in this {detail}.",
  why: 'A second `var` is the same variable, not a new one. `"shadow": true` allows it.',
  example: 'function sum() {\n  var total = 0;\n  var total = 1;\n}',
  echoesParser: true,
};

const E011: CodeText = {
  message: "'{a}' is declared twice; rename one.",
  why: 'Where the options say that code is strict, two parameters cannot share a name.',
  example: '/* jshint strict: implied */\nfunction pair(first, first) {}',
  echoesParser: true,
};

export const noRedeclare = defineCheck({
  name: 'no-redeclare',
  differs: ['@typescript-eslint/no-redeclare'],
  options,
  parts: [globalRedefinition],
  codes: {
    W004,
    E011: { ...E011, why: "TypeScript's parser leaves this error to the compiler.", example: undefined },
  },
  check(file) {
    for (const repeat of repeatsOf(file))
      if (repeat.declaration.kind !== 'param' && repeat.declaration.kind !== 'exception')
        checkRepeat(repeat, file);
  },
});

export const noDupeArgs = defineCheck({
  name: 'no-dupe-args',
  codes: { W004: { ...W004, example: 'function pair(first, first) {}' }, E011 },
  check(file) {
    for (const {
      declaration: { id, kind, node },
      first,
    } of repeatsOf(file)) {
      if (kind !== 'param') continue;
      const isForbidden =
        file.isStrictAt(node.end - 1) || node.type === 'ArrowFunctionExpression' || isMethod(node);
      file.report(isForbidden ? 'E011' : 'W004', first.id, { a: id.name, detail: 'function' });
    }
  },
});

export const noCatchShadow = defineCheck({
  name: 'no-catch-shadow',
  differs: true,
  option: 'node',
  enabled: ({ node, modern }) => !node && !modern,
  codes: {
    W002: {
      message: "Rename this caught '{a}'; old engines overwrite the variable of that name.",
      why: 'Internet Explorer 8 let a `catch` parameter leak. Not reported under `node` or `modern`.',
      example: 'var error;\ntry { start(); } catch (error) {}',
    },
  },
  check(file) {
    for (const {
      declaration: { id, kind },
      earlier,
    } of repeatsOf(file)) {
      if (kind === 'exception' && kindOf(earlier) !== 'exception')
        file.report('W002', file.places.tokenAfter(patternRootOf(id).end), { a: id.name, range: id });
    }
  },
});
