import { memberOf, type Node } from '../../syntax/nodes.ts';
import { memberNameOf } from '../analysis/names.ts';
import { flag, option, positional, words } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { reasonOf, restrictionsBy, type Restriction } from './reason.ts';

type Entry = string | (Restriction & { name: string });

const GLOBAL_OBJECTS = ['globalThis', 'self', 'window'];

/** The names after `window.`, past any `window.window`. */
function propertiesOf(owner: string, file: LintedFile): [name: string | undefined, place: Node][] {
  return file.scopes.usesOf(owner).flatMap(({ id }) => {
    let member = memberOf(id as Node);
    while (member && memberNameOf(member) === owner) member = memberOf(member);
    return member ? [[memberNameOf(member), member.property]] : [];
  });
}

export default defineCheck({
  name: 'no-restricted-globals',
  group: 'opt-in',
  options: {
    globals: positional(
      option<Entry[]>('The names, each alone or with a `message`.', restrictionsBy('name'), []),
    ),
    checkGlobalObject: flag('Reports them as properties of `globalThis`, `self` and `window` too.'),
    globalObjects: words('Further names of the global object.'),
  },
  codes: {
    W503: {
      message: "The config forbids the global '{a}'{detail}",
      why: 'Some globals, such as `event` and `name`, are mostly used where a variable was meant.',
      example: 'function onClick() {\n  event.preventDefault();\n}',
      exampleOptions: [{ name: 'event', message: 'Take it as a parameter.' }],
    },
  },
  check(file) {
    const { globals, checkGlobalObject, globalObjects } = file.own;
    const owners = checkGlobalObject ? new Set([...GLOBAL_OBJECTS, ...globalObjects]) : [];
    const properties = [...owners].flatMap((owner) => propertiesOf(owner, file));
    const entries = globals.map((each) => (typeof each === 'string' ? { name: each } : each));
    for (const [a, entry] of new Map(entries.map((each) => [each.name, each]))) {
      const details = { a, detail: reasonOf(entry) };
      for (const { id, isInType } of file.scopes.usesOf(a)) if (!isInType) file.report('W503', id, details);
      for (const [name, place] of properties) if (name === a) file.report('W503', place, details);
    }
  },
});
