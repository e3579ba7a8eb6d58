import type { Question } from '../../base/questions.ts';
import type { Binding } from '../../scope/model.ts';
import { hasGlobalTopLevel } from '../links/definitions.ts';
import type { LintedFile } from '../linted-file.ts';

/** May code that is not in this program use the variable: a component's template, or another script that the config names? */
export function isSharedOutside({ scope, name }: Binding, file: LintedFile): boolean {
  return scope.kind === 'program' && file.globals.exported.has(name);
}

/** May such code assign to it? */
export function isAssignedOutside(binding: Binding, file: LintedFile): boolean {
  return isSharedOutside(binding, file) && !file.globals.onlyRead.has(binding.name);
}

/** What a finding about a variable has to ask, where other scripts can reach it. */
export function unlessUsedElsewhere(binding: Binding | undefined, file: LintedFile): Question | undefined {
  const isGlobal =
    file.isInProject && file.options.scripts && binding?.scope.kind === 'program' && hasGlobalTopLevel(file);
  return isGlobal ? { kind: 'unused', name: binding.name } : undefined;
}
