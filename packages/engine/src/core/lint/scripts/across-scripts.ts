// What the rules would have found, had a name been declared in the script that uses it.
import type { Details, Report } from '../../base/codes.ts';
import { remember } from '../../base/memo.ts';
import type { Range } from '../../base/ranges.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { judgedAt } from '../../rules/variables/judged-at.ts';
import { isLexical, kindOf, type Reference } from '../../scope/model.ts';
import { isUnary } from '../../syntax/nodes.ts';
import type { TableRow } from '../check-table.ts';
import { rowsOf } from '../check-table.ts';
import { checkNamed } from '../registry.ts';
import { isConstant, topLevelOf, type SharedBinding, type SharedNames } from './shared-names.ts';

const rowOf = (name: string, code: string): TableRow =>
  rowsOf(checkNamed(name)!).find(({ rule }) => code in rule.codes)!;

function report(file: LintedFile, name: string, code: string, place: Range, details: Details): void {
  file.rule = rowOf(name, code);
  file.report(code, place, details);
}

const isClassic = ({ source: { embedding } }: LintedFile): boolean =>
  embedding?.kind === 'page' && embedding.shares === 'all';

const isEarlier = (one: LintedFile, other: LintedFile): boolean => one.source.offset < other.source.offset;

export function checkWrite({ id }: Reference, { binding }: SharedBinding, file: LintedFile): void {
  const kind = kindOf(binding);
  const when = judgedAt(file.scopes.program, id.start, file);
  const details = { a: id.name, when, silencedAt: [id.start, when] };
  if (isConstant(binding)) report(file, 'no-const-assign', 'E013', id, details);
  else if (kind === 'class' || kind.endsWith('function'))
    report(file, kind === 'class' ? 'no-class-assign' : 'no-func-assign', 'W021', id, {
      ...details,
      b: kind,
    });
}

/** Reports at the declaration, as within one script. */
function checkEarlyUses({ binding, file }: SharedBinding, uses: readonly Reference[]): void {
  const { id, kind } = binding.declarations[0];
  const isReported = file.reports.some(
    ({ code, offset }) => offset === id.start && (code === 'E056' || code === 'W003'),
  );
  if (isReported) return;

  const own = rowOf('no-use-before-define', 'W003').ownUnder(file.optionsAt(id.start)) as Record<
    string,
    unknown
  >;
  // Until its script runs, the name is not there at all, so `typeof` may ask for it.
  const throws = uses.some(
    ({ id: use, scope }) => scope.home.kind === 'program' && !isUnary(use.parent, 'typeof'),
  );
  if (isLexical(kindOf(binding)) && throws && !file.globals.has(id.name))
    report(file, 'no-use-before-define', 'E056', id, { a: id.name, b: kind });
  else if (own[kind.endsWith('function') ? 'functions' : 'variables'])
    report(file, 'no-use-before-define', 'W003', id, { a: id.name, detail: 'this' });
}

function checkRedeclarations(file: LintedFile, names: SharedNames): void {
  for (const binding of topLevelOf(file)) {
    const first = names.firstOf(binding.name)!;
    if (first.file === file || !(isLexical(kindOf(binding)) || isLexical(kindOf(first.binding)))) continue;
    report(file, 'syntax-error', 'E011', binding.declarations[0].id, { a: binding.name });
  }
}

function checkHiding(file: LintedFile, names: SharedNames): void {
  for (const { name, scope, declarations } of file.scopes.bindings) {
    const outer = names.firstOf(name);
    const home = scope.home.parent;
    if (!outer || !home || scope.kind === 'name' || !isEarlier(outer.file, file) || home.lookup(name))
      continue;
    for (const { id, kind } of declarations) {
      // JSHint passes over the parameters of the outermost functions.
      if (kind !== 'param' || home.home.kind !== 'program' || file.options.modern)
        report(file, 'no-shadow', 'W123', id, { a: name });
    }
  }
}

/** Was it reported for not knowing of the other scripts? */
function isMistaken({ code, a, b, detail }: Report, file: LintedFile, names: SharedNames): boolean {
  const isTopLevel = (name: unknown): name is string =>
    file.scopes.program.bindings?.has(String(name)) ?? false;
  if (code === 'W020') return names.firstOf(detail!) !== undefined;
  if (code === 'W201') return isTopLevel(a) && names.isChangedElsewhere(a, file);
  return code === 'W202' && isTopLevel(b) && names.isUsedElsewhere(b, file);
}

/** Runs once the rules have run on all the scripts. */
export function checkAcrossScripts(files: readonly LintedFile[], names: SharedNames): void {
  const earlyUses = new Map<SharedBinding, Reference[]>();
  for (const file of files) {
    file.reports = file.reports.filter((each) => !isMistaken(each, file, names));
    if (isClassic(file)) checkRedeclarations(file, names);
    if (file.source.embedding!.shares !== 'none' && !file.options.named.has('no-shadow'))
      checkHiding(file, names);
    for (const reference of file.scopes.unresolved) {
      const shared = names.firstOf(reference.id.name);
      if (!shared || reference.isInType) continue;
      if (reference.isWrite) checkWrite(reference, shared, file);
      if (isClassic(file) && isEarlier(file, shared.file))
        remember(earlyUses, shared, () => []).push(reference);
    }
  }
  earlyUses.forEach((uses, shared) => checkEarlyUses(shared, uses));
}
