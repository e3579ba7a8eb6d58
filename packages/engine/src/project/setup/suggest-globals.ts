import { isModern } from '../../core/options/options.ts';
import { surveyText, type UndefinedName } from '../../core/api/survey-text.ts';
import { remember } from '../../core/base/memo.ts';
import { readSourceText } from '../../files/source-file.ts';
import { settingsOf } from '../config/resolver.ts';
import { selectFiles } from '../select/select.ts';
import { openProject } from '../project.ts';
import type { SessionOptions } from '../session-options.ts';
import { needsOf, type Needs } from './needs.ts';
import type { ReportedNames } from './undeclared.ts';

export interface Suggestion extends Needs {
  /** The config to add it to; undefined for the files that have none. */
  config: string | undefined;
}

/** For each config, what would declare the names that its files leave undefined. */
export function suggestGlobals(
  targets: string[],
  options: SessionOptions,
  reportedIn: ReportedNames,
): Suggestion[] {
  const project = openProject(options);
  const groups = new Map<string | undefined, { modern: boolean; names: UndefinedName[] }>();
  for (const file of selectFiles(project, targets).files) {
    const config = project.configs.configOf(file.path);
    const group = remember(groups, config.file, () => ({ modern: true, names: [] }));
    group.modern &&= isModern(config.options);
    const settings = { ...settingsOf(config, file.path), extract: options.extract };
    const { undefinedNames } = surveyText(readSourceText(file) ?? '', settings);
    const reported =
      config.file !== undefined && undefinedNames.length > 0 ? reportedIn(file.path) : undefined;
    for (const each of undefinedNames) if (!reported || reported.has(each.name)) group.names.push(each);
  }
  return [...groups]
    .filter(([, { names }]) => names.length > 0)
    .map(([file, { modern, names }]) => ({
      config: file && project.disk.show(file),
      ...needsOf(names, modern),
    }));
}
