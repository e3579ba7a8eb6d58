import { remember } from '../../base/memo.ts';
import type { Access } from '../../base/value-summary.ts';
import type { NodeOf } from '../../syntax/nodes.ts';
import { Builtin, nodeModule } from '../../values/builtins.ts';
import { ancestryOf, isUniversal } from '../../values/lookup.ts';
import { isTypoOf, neighboursOf } from '../../values/resemblance.ts';
import { Foreign, NAMESPACE, type Shape } from '../../values/shape.ts';
import { isTestCode } from '../file-kind.ts';
import { nameOf } from '../links/requests.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { calleeNameOf } from './analysis/inheritance.ts';
import { usesToJudge, type MemberUse, type Uses } from './analysis/uses.ts';
import { reportIfWrong } from './ask.ts';

type File = LintedFile<'W420'>;

/** Where a shape lacks more than this many members, typos aside, it is likelier that the value is more than it seems. */
const MOST_MISSING = 2;

function mayBeMissing({ value, name, access }: MemberUse): boolean {
  // W224 has the members of a namespace.
  if (value instanceof Foreign) return access !== 'writes' && value.path.at(-1) !== NAMESPACE;
  return !value.has(name) && !isUniversal(value, name) && (access !== 'writes' || value instanceof Builtin);
}

function findDoubtedShapes(suspects: MemberUse[], { values }: Uses): Set<Shape> {
  const missing = new Map<Shape, Set<string>>();
  for (const { value, name, access } of suspects) {
    if (value instanceof Foreign || value instanceof Builtin || access === 'tests') continue;
    const { shapes, foreign } = ancestryOf(value, values);
    if (foreign.length > 0 || shapes.some((each) => each.has(name))) continue;
    if (!neighboursOf(name, shapes).some((other) => isTypoOf(name, other)))
      remember(missing, value, () => new Set()).add(name);
  }
  return new Set([...missing].flatMap(([shape, names]) => (names.size > MOST_MISSING ? [shape] : [])));
}

/** Code that asks what type a variable has expects several, whatever it is given in this version. */
function isAskedItsType({ node, value }: MemberUse, { scopes }: File): boolean {
  const binding = value instanceof Builtin && node.type === 'Identifier' ? scopes.bindingOf(node) : undefined;
  return (binding?.references ?? []).some(
    ({ id: { parent } }) =>
      ('operator' in parent && /^(?:typeof|instanceof)$/.test(parent.operator)) ||
      (parent.type === 'CallExpression' &&
        /^is(?:Array|Buffer|Function|Object|String)$/.test(calleeNameOf(parent))),
  );
}

function checkImport({ imported, local, parent, importKind }: NodeOf<'ImportSpecifier'>, file: File): void {
  const { source, importKind: kindOfAll } = parent as NodeOf<'ImportDeclaration'>;
  const value = nodeModule(source.value);
  if (!value || importKind === 'type' || kindOfAll === 'type') return;
  const isType =
    file.source.dialect.typescript &&
    file.scopes.bindingOf(local)!.references.every(({ isInType }) => isInType);
  if (!isType)
    reportIfWrong(
      'W420',
      { node: source, value },
      { kind: 'member', name: nameOf(imported), access: 'reads' },
      file,
      imported,
    );
}

export default defineCheck({
  name: 'no-missing-member',
  group: 'bugs',
  codes: {
    W420: {
      message: "'{a}' has no member '{b}'; it is {detail}.",
      why: 'The name is misspelt, was renamed, or belongs to another kind of value. Nothing in the project supplies it, so it is `undefined`, and calling it throws.',
      example: 'const parts = [];\nparts.psuh(1);',
    },
  },
  visit: { ImportSpecifier: checkImport },
  check(file) {
    const uses = usesToJudge(file);
    const suspects = uses.members.filter(mayBeMissing);
    const doubted = findDoubtedShapes(suspects, uses);
    const accessOf = (use: MemberUse): Access => {
      const { value, name, access } = use;
      if (access === 'writes') return access;
      // A test reads what is missing on purpose, and its mocks have more members than the real thing.
      if (doubted.has(value as Shape) || isTestCode(file) || isAskedItsType(use, file)) return 'doubts';
      return uses.tested.has(name) ? 'tests' : access;
    };
    for (const use of suspects)
      reportIfWrong('W420', use, { kind: 'member', name: use.name, access: accessOf(use) }, file, use.place);
  },
});
