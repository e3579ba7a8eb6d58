// The checks on a page's markup. They are no rules, since they look at no program.
import { reportsOf, type Report } from '../../base/codes.ts';
import type { FileOptions } from '../../options/file-options.ts';
import type { Check } from '../../rules/rule.ts';
import { isOn } from '../check-table.ts';
import { missingScript, undefinedHandler } from '../page-checks.ts';
import type { PageView } from './page-view.ts';

export function checkPage(page: PageView, { config, globals }: FileOptions): Report[] {
  const isAsked = (check: Check, code: string): boolean => isOn(check, check, code, config.options);
  const files = (isAsked(missingScript, 'W603') ? page.loads : []).flatMap(({ at, address }) => {
    if (!address || address.from === 'server') return [];
    const range = { start: at, end: at + address.path.length };
    return reportsOf(missingScript)('W603', at, {
      a: address.path,
      range,
      question: { kind: 'script-file', ...address },
    });
  });
  const calls = (isAsked(undefinedHandler, 'W604') ? page.callsBeside(globals) : []).map(
    ({ name, start, end }) =>
      reportsOf(undefinedHandler)('W604', start, {
        a: name,
        range: { start, end },
        question: { kind: 'unloaded', name, when: 'event' },
      }),
  );
  return [...files, ...calls];
}
