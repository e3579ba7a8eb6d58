import { callOf, memberOf, type Node } from '../../syntax/nodes.ts';
import { memberNameOf } from '../analysis/names.ts';
import { wrapped } from '../analysis/wrappers.ts';
import { defineCheck } from '../rule.ts';

const DIALOGS = ['alert', 'confirm', 'prompt'];

export default defineCheck({
  name: 'no-alert',
  group: 'opt-in',
  codes: {
    W501: {
      message: "'{a}' blocks the whole page; show a dialog of the application's own.",
      why: "The browser's dialogs cannot be styled, and are often left from debugging.",
      example: "alert('Saved');",
    },
  },
  check(file) {
    const usesOf = (name: string): Node[] => file.scopes.usesOf(name).map(({ id }) => id as Node);
    const members = ['window', 'globalThis'].flatMap(usesOf).flatMap((owner) => memberOf(owner) ?? []);
    for (const callee of [...DIALOGS.flatMap(usesOf), ...members]) {
      const name = callee.type === 'Identifier' ? callee.name : memberNameOf(callee);
      const call = callOf(wrapped(callee));
      if (call && DIALOGS.includes(name!)) file.report('W501', call, { a: name });
    }
  },
});
