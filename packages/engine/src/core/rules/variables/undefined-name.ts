import { changeTo } from '../../base/finding.ts';
import { remember } from '../../base/memo.ts';
import { didYouMean } from '../../base/message.ts';
import type { QuestionOf } from '../../base/questions.ts';
import type { Reference, Scope } from '../../scope/model.ts';
import { isUnary, type Node } from '../../syntax/nodes.ts';
import { flag, guessesGlobals, inEslint, inPresets } from '../check-options.ts';
import { isReserved } from '../editions/reserved-words.ts';
import { assignmentTo } from '../links/assignment.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isLikelyMistake, isOutOfBlock } from './likely-mistake.ts';
import loopVariable from './loop-variable.ts';
import { meantName } from './meant-name.ts';
import { questionAbout } from './name-question.ts';
import { isDeclared, isExpected, isSupplied, seesGlobalObject } from './supplied-names.ts';

/** Is an unresolved name taken to be a global? `typeof x` only asks, and a function has its own `arguments`. */
export function isImplied(file: LintedFile, { name, parent, start }: Reference['id']): boolean {
  if (isUnary(parent, 'typeof') || (isUnary(parent, 'delete') && !file.isStrictAt(start))) return false;
  if (name !== 'arguments') return !isReserved(name, start, file);
  return file.scopes.at(start).owner.kind !== 'function';
}

const IN_TEMPLATE = 'A template sees only the names that its component gives it.';

type File = LintedFile<
  'W117',
  { infer: boolean; onlyAssignments: boolean; onlyCertain: boolean; typeof: boolean }
>;

function isReported(reference: Reference, file: File): boolean {
  const { id, isInType } = reference;
  if (isInType || !(isImplied(file, id) || (isUnary(id.parent, 'typeof') && file.own.typeof))) return false;
  if (file.ownAt(id.start).infer && !file.own.typeof && isExpected(reference, file)) return false;
  if (file.ownAt(id.start).onlyCertain) return isLikelyMistake(reference, file);
  return file.optionsAt(id.start).undef !== false || file.isOnAt('W117', id.start);
}

const makesGlobal = ({ id, isWrite, scope }: Reference): boolean =>
  isWrite &&
  !scope.isStrict &&
  (assignmentTo(id as Node)?.operator === '=' || id.parent.type.startsWith('For'));

/** In sloppy code an assignment makes the global, so the reads work. The first in each function lacks its `var`. */
function assignmentsAmong(references: readonly Reference[], file: File): Reference[] {
  const first = new Map<Scope, Reference>();
  for (const each of references) if (makesGlobal(each)) remember(first, each.scope.home, () => each);
  return [...first.values()].filter((each) => isReported(each, file));
}

/** A name may be declared anywhere, so JSHint judges at the end of the file, one name after another. */
function checkUses(references: readonly Reference[], file: File): void {
  let question: QuestionOf<'undefined'> | undefined;
  let rank: number | undefined;
  const assignments = file.own.onlyAssignments ? assignmentsAmong(references, file) : [];
  for (const reference of assignments.length > 0 ? assignments : references) {
    if (!isReported(reference, file)) continue;
    const { id } = reference;
    rank ??= id.start;
    const when = file.optionsAt(id.start).modern ? id.start : file.text.length + 1;
    const meant = meantName(reference, file);
    const suggest = meant ? () => changeTo(id, meant) : undefined;
    const help = didYouMean(meant) ?? (seesGlobalObject(file) ? undefined : IN_TEMPLATE);
    question = questionAbout(reference, file, file.own.infer, question);
    file.report('W117', id, {
      a: id.name,
      help,
      suggest,
      when,
      rank,
      silencedAt: [id.start, when],
      question,
    });
  }
}

export default defineCheck({
  name: 'no-undef',
  aliases: ['react/jsx-no-undef'],
  differs: ['react/jsx-no-undef'],
  parts: [loopVariable],
  option: 'undef',
  enabled: (options) => options.undef ?? inPresets(options),
  options: {
    infer: inEslint(
      () => false,
      flag(
        "Takes a name for a global if the project's code treats it as one: sets it on `window`, tests for it, or reads it in three files.",
        inPresets,
      ),
    ),
    onlyAssignments: inEslint(
      () => false,
      flag(
        'Reports a global that sloppy code makes by assigning to it once in each function, and not where it is read.',
        (options) => inPresets(options) && Boolean(options.scripts || options.templates),
      ),
    ),
    onlyCertain: inEslint(
      () => false,
      flag(
        'In a classic script, reports only names that no other script is likely to define.',
        guessesGlobals,
      ),
    ),
    typeof: flag('Reports a name after `typeof` too.'),
  },
  codes: {
    W117: {
      message: "'{a}' is not defined.",
      why: 'It is misspelt, or a global that the config does not list: add its environment, or add it to `globals`. If another script of the site defines it, list both in `scripts`.',
      example: '/* jshint undef: true */\nvar total = subtotl;',
    },
  },

  check(file) {
    for (const [name, references] of file.scopes.unresolvedByName) {
      if (isDeclared(name, file)) continue;
      // Outside its block, a variable named `event` is not the window's.
      checkUses(
        isSupplied(name, file) ? references.filter((each) => isOutOfBlock(each, file)) : references,
        file,
      );
    }
  },
});
