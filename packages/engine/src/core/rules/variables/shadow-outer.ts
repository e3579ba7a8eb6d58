import type { Declaration } from '../../scope/model.ts';
import { closest, type Identifier, type Node, type NodeOf } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { defineCheck, type Defaults } from '../rule.ts';
import { earlierBinding } from './earlier-binding.ts';
import { checkAsNamed, options } from './shadow-as-named.ts';

const isLabelNamed =
  (name: string) =>
  (node: Node): node is NodeOf<'LabeledStatement'> =>
    node.type === 'LabeledStatement' && node.label.name === name;

const labelsOf = perFile(
  ({ tree }: LintedFile) => new Set(tree.nodes.ofType('LabeledStatement').map(({ label }) => label.name)),
);

function hidesOuterName({ id, kind, scope, node }: Declaration, file: LintedFile): boolean {
  if (scope.kind === 'name' || node.type.startsWith('TS')) return false;
  if (labelsOf(file).has(id.name) && closest(id, isLabelNamed(id.name))) return true;
  const outside = scope.home.parent;
  // JSHint passes over the parameters of the outermost functions.
  if (kind === 'param' && outside?.home.kind === 'program' && !file.options.modern) return false;
  return earlierBinding(id.name, id.start, outside) !== undefined;
}

const ASKED_FOR: Defaults = { option: 'shadow', enabled: ({ shadow }) => shadow === 'outer' };

/** Is the label also a variable of its own function, or of one around that? */
function clashOf({ name, start }: Identifier, { scopes }: LintedFile): 'own' | 'outer' | undefined {
  const scope = scopes.at(start);
  return earlierBinding(name, start, scope, scope.home)
    ? 'own'
    : earlierBinding(name, start, scope) && 'outer';
}

export const noLabelVar = defineCheck({
  name: 'no-label-var',
  differs: true,
  ...ASKED_FOR,
  codes: {
    W004: {
      message: "The label '{a}' is also a variable of this function.",
      why: 'With `"shadow": "outer"`, each name should mean one thing.',
      example: '/* jshint shadow: outer */\nvar rows;\nrows: while (rows) { break rows; }',
      echoesParser: true,
    },
  },
  visit: {
    LabeledStatement({ label }, file) {
      if (clashOf(label, file) === 'own')
        file.report('W004', file.tokens.next(label.end), { a: label.name, range: label });
    },
  },
});

export const noShadow = defineCheck({
  name: 'no-shadow',
  ...ASKED_FOR,
  options,
  codes: {
    W123: {
      message: "'{a}' hides the same name in an outer scope.",
      why: 'Code that means the outer one gets the inner one.',
      example: '/* jshint shadow: outer */\nvar total;\nfunction sum() { var total; }',
    },
  },
  visit: {
    LabeledStatement({ label }, file) {
      if (clashOf(label, file) === 'outer')
        file.report('W123', file.tokens.next(label.end), { a: label.name, range: label });
    },
  },
  check(file) {
    for (const { declarations, name } of file.scopes.bindings)
      for (const declaration of declarations)
        if (hidesOuterName(declaration, file)) file.report('W123', declaration.id, { a: name });
  },
  whenNamed: { check: checkAsNamed },
});
