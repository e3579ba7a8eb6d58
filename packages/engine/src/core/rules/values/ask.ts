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
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { lastNameOf, quoted } from './analysis/names.ts';
import { suppliesIn } from './analysis/supplies.ts';
import { usesOf, type Known } from './analysis/uses.ts';

/** Equal questions are one object, which is stored and answered once. */
const questionsOf = perFile(() => new Map<Shape | Foreign, Map<string, Question | undefined>>());

function once(
  value: Shape | Foreign,
  use: Use,
  file: LintedFile,
  make: () => Question | undefined,
): Question | undefined {
  const asked = remember(questionsOf(file), value, () => new Map<string, Question | undefined>());
  return remember(asked, Object.values(use).join(), make);
}

export const questionAbout = (value: Foreign, use: Use, file: LintedFile): Question =>
  once(value, use, file, () => ({ kind: 'value', path: value.path, use }))!;

/** A member that a shape lacks may come from a base in another file. */
function questionAboutBase(
  shape: Shape,
  use: Use & { kind: 'member' },
  file: LintedFile,
): Question | undefined {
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
  const { values } = usesOf(file);
  const b = 'name' in use ? use.name : undefined;
  let question: Question | undefined;
  if (value instanceof Foreign) question = questionAbout(value, use, file);
  else if (use.kind === 'member' && value.bases.length > 0)
    question = once(value, use, file, () => questionAboutBase(value, use, file));
  if (question) return file.report(code, place, { a: quoted(node, file), b, question });

  const fault = judge(value as Shape, use, values);
  if (!fault) return;
  const { gap, ...slots } = fault;
  const alias = lastNameOf(node);
  if (gap && !gap.isBuiltin && alias && !gap.owners.includes(alias)) gap.owners.push(alias);
  if (gap && isFilled(gap, suppliesIn(values))) return;
  if (gap && file.isInProject) question = { kind: 'gap', ...gap };
  file.report(code, place, { a: quoted(node, file), b, ...slots, question });
}
