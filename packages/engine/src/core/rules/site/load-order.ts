import type { Question } from '../../base/questions.ts';
import { isLexical, kindOf, type Reference } from '../../scope/model.ts';
import { isUnary, type Node } from '../../syntax/nodes.ts';
import { isOfBrowser } from '../links/definitions.ts';
import { mentionsOf } from '../links/global-mentions.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { runsOnLoad } from './on-load.ts';

/** Within a page, using a `let` too early has a finding of its own. */
const isLexicalInPage = (name: string, { siblings }: LintedFile): boolean =>
  siblings.some(({ scopes }) => {
    const binding = scopes.program.bindings?.get(name);
    return binding !== undefined && isLexical(kindOf(binding));
  });

/** A script that sets a name, or asks whether it is there, is ready for its absence. */
const allowsForAbsence = (references: readonly Reference[]): boolean =>
  references.some(({ id, isWrite }) => isWrite || isUnary(id.parent, 'typeof'));

export default defineCheck({
  name: 'no-unloaded-global',
  group: 'bugs',
  option: 'scripts',
  codes: {
    W601: {
      message: "'{a}' is used before it is defined: {detail}.",
      why: 'This code runs while its script loads, and throws. Change the order of the script tags, or wait for `DOMContentLoaded`.',
    },
    W602: {
      message: "'{a}' is not defined here: {detail}.",
      why: 'The script that defines it is not on this page. Add its script tag.',
    },
  },
  check(file) {
    if (!file.isInProject) return;
    const onWindow = new Set(mentionsOf(file).map(({ name }) => name));
    const at = file.source.embedding && file.source.offset;
    for (const [name, references] of file.scopes.unresolvedByName) {
      // A script that defines one of the browser's names only makes up for an old one.
      if (isOfBrowser(name) || onWindow.has(name) || allowsForAbsence(references)) continue;
      if (references[0]!.isInType || isLexicalInPage(name, file)) continue;
      const early = references.find(({ id }) => runsOnLoad(id as Node, file));
      const question: Question = { kind: 'unloaded', name, at, when: early && 'load' };
      if (early) file.report('W601', early.id, { a: name, question });
      file.report('W602', (early ?? references[0]!).id, { a: name, question });
    }
  },
});
