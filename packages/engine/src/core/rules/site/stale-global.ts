import type { Range } from '../../base/ranges.ts';
import { hostOf } from '../../options/hosts.ts';
import { callOf, type Node } from '../../syntax/nodes.ts';
import { mentionsOf } from '../links/global-mentions.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function entryOf(name: string, directive: number, { text }: LintedFile): Range {
  const entry = new RegExp(`(?<=[\\s,])${name.replace(/\W/g, '\\$&')}(?![\\w$])`, 'g');
  entry.lastIndex = directive;
  const start = entry.exec(text)?.index ?? directive;
  return { start, end: start + name.length };
}

/** A library has a capital or a short name, and what a server hands over is data. A function is the site's own. */
const looksLikeOwnFunction = (name: string, { scopes }: LintedFile): boolean =>
  /^[a-z].{3}/.test(name) &&
  hostOf(name) === undefined &&
  scopes.usesOf(name).every(({ id }) => callOf(id as Node));

export default defineCheck({
  name: 'no-stale-global',
  group: 'bugs',
  option: 'scripts',
  codes: {
    W606: {
      message: "Remove '{a}' from this directive; nothing here uses it.",
      why: 'A stale entry would hide a new use of a name that no longer exists. Under `unused` it is a W098.',
      isUnnecessary: true,
    },
    W607: {
      message: "No script defines '{a}' any more, though this directive lists it.",
      why: 'The entry hides that each call of it throws. It is reported only where every script that loads with this one is known.',
    },
  },
  check(file) {
    const { globals, scopes } = file;
    if (!file.isInProject || globals.declared.size === 0) return;
    const onWindow = new Set(mentionsOf(file).map(({ name }) => name));
    for (const [name, directive] of globals.declared) {
      if (onWindow.has(name) || globals.exported.has(name) || scopes.program.bindings?.has(name)) continue;
      const entry = entryOf(name, directive, file);
      if (scopes.usesOf(name).length === 0) {
        if (!file.options.unused) file.report('W606', entry, { a: name });
      } else if (looksLikeOwnFunction(name, file))
        file.report('W607', entry, { a: name, question: { kind: 'stale-global', name } });
    }
  },
});
