import { toJshintError, type Finding, type JshintError } from '../core/base/finding.ts';
import type { LintSettings } from '../core/base/lint-types.ts';
import { core } from './core.ts';
import { textOf, type Source } from './lint-request.ts';
import type { FileResult } from './types.ts';

/** `answered` are the findings, where other files had a say in them. The text alone would give others. */
export function describerOf(
  source: Source,
  settings: LintSettings,
  answered: Finding[] | undefined,
): FileResult['data'] {
  return () => {
    const { errors, ...data } = core().describeText(textOf(source), { ...settings, isInProject: false });
    const all = answered?.map(toJshintError) ?? errors ?? [];
    const undefinedIn = (list: JshintError[] = []): Set<unknown> =>
      new Set(list.flatMap(({ code, a }) => (code === 'W117' ? a : [])));
    const [alone, inProject] = [undefinedIn(errors), undefinedIn(all)];
    const implieds = data.implieds?.filter(({ name }) => !alone.has(name) || inProject.has(name));
    delete data.implieds;
    return { ...data, ...(all.length > 0 && { errors: all }), ...(implieds?.length && { implieds }) };
  };
}
