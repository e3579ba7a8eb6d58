// The one way in which a rule has a use of a value judged: here if the file can tell, and else by the project.
import { remember } from '../../base/memo.ts';
import type { Question } from '../../base/questions.ts';
import type { Heir, Use } from '../../base/value-summary.ts';
import type { Node } from '../../syntax/nodes.ts';
import { isFilled } from '../../values/gaps.ts';
import { judge } from '../../values/judge.ts';
import { ancestryOf } from '../../values/lookup.ts';
import { neighboursOf } from '../../values/resemblance.ts';
import { Foreign, type Shape } from '../../values/shape.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { isExpectedToThrow } from './analysis/expected-throws.ts';
import { lastNameOf, quoted } from './analysis/names.ts';
import { suppliesIn } from './analysis/supplies.ts';
import { usesOf, type Known } from './analysis/uses.ts';

const THROWS = new Set<Use['kind']>(['arguments', 'call', 'iterate', 'new']);

type MemberUse = Use & { kind: 'member' };

/** Equal questions are one object, which is stored and answered once. */
const questionsOf = perFile(() => new Map<Shape | Foreign, Map<string | number, Question | undefined>>());

function keyOf(use: Use): string | number {
  if (use.kind === 'member') return `${use.access} ${use.name}`;
  if (use.kind === 'arguments') return use.isAwaited ? -1 - use.given : use.given;
  return use.kind === 'call' ? use.kind : Object.values(use).join();
}

/** Undefined where this file can judge the use. */
function questionAbout(value: Shape | Foreign, use: Use, file: LintedFile): Question | undefined {
  const isInherited = !(value instanceof Foreign) && use.kind === 'member' && value.bases.length > 0;
  if (!(value instanceof Foreign) && !isInherited) return undefined;
  const asked = remember(questionsOf(file), value, () => new Map<string | number, Question | undefined>());
  return remember(asked, keyOf(use), () =>
    value instanceof Foreign
      ? { kind: 'value', path: value.path, use }
      : questionAboutBase(value, use as MemberUse, file),
  );
}

/** A member that a shape lacks may come from a base in another file. */
function questionAboutBase(shape: Shape, use: MemberUse, file: LintedFile): Question | undefined {
  const { values } = usesOf(file);
  const { shapes, foreign, isOpen } = ancestryOf(shape, values);
  const [base, another] = foreign;
  if (!base || shapes.some((each) => each.has(use.name))) return undefined;
  const heir: Heir = { kind: shape.kind, name: shape.name, names: neighboursOf(use.name, shapes) };
  if (isOpen || another) heir.isOpen = true;
  if (shape.isShared) heir.isShared = true;
  return { kind: 'value', path: base.path, use, heir };
}

/** Reports the code at a place if the use is wrong. The message gets the expression as `{a}`, and a member as `{b}`. */
export function reportIfWrong<Code extends string>(
  code: Code,
  { node, value }: Known,
  use: Use,
  file: LintedFile<Code>,
  place: Node = node,
): void {
  // A test often has a mock in place of what it imports, and fails at once where it misuses that.
  if (value instanceof Foreign && (use.kind === 'member' || THROWS.has(use.kind)) && isTestCode(file)) return;
  const { values } = usesOf(file);
  const b = 'name' in use ? use.name : undefined;
  let question = questionAbout(value, use, file);
  if (question) return file.report(code, place, { a: quoted(node, file), b, question });

  const fault = judge(value as Shape, use, values);
  if (!fault || (THROWS.has(use.kind) && isExpectedToThrow(node, file))) return;
  const { gap, ...slots } = fault;
  const alias = lastNameOf(node);
  if (gap && !gap.isBuiltin && alias && !gap.owners.includes(alias)) gap.owners.push(alias);
  if (gap && isFilled(gap, suppliesIn(values))) return;
  if (gap && file.isInProject) question = { kind: 'gap', ...gap };
  file.report(code, place, { a: quoted(node, file), b, ...slots, question });
}
