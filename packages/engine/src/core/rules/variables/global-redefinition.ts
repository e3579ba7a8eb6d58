import { editionGlobals } from '../../options/environments.ts';
import { hasOwnTopLevel } from '../../options/options.ts';
import type { Declaration } from '../../scope/model.ts';
import type { Identifier } from '../../syntax/nodes.ts';
import { flag, inPresets } from '../check-options.ts';
import { isCommonJs } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck, defineRule } from '../rule.ts';

/** The declarations that make a global, or hide one. */
function topLevelDeclarationsOf(file: LintedFile): Declaration[] {
  const { typescript, goal } = file.source.dialect;
  return [...(file.scopes.program.bindings?.values() ?? [])].flatMap(({ declarations }) =>
    declarations.filter(({ id, kind, node }) => {
      const options = file.optionsAt(id.start);
      const isPrivate = hasOwnTopLevel(options);
      if (kind === 'var' ? isPrivate : kind !== 'let' && kind !== 'const') return false;
      if ((options.modern || typescript) && (isPrivate || file.isModule || goal === 'commonjs')) return false;
      return !(typescript && 'declare' in node.parent && node.parent.declare);
    }),
  );
}

const isReadOnly = ({ name, start }: Identifier, { globals }: LintedFile): boolean =>
  globals.isWritable(name, start) === false;

export const globalRedefinition = defineRule({
  options: {
    detectCommonJs: flag(
      'Takes a file that uses `require` or `exports` to have a top level of its own.',
      inPresets,
    ),
    builtinGlobals: flag('Reports a script that declares a global again.', true),
  },
  codes: {
    W079: {
      message: "'{a}' is already a global; choose another name.",
      why: 'The declaration replaces or hides something that other code relies on.',
      example: 'var Array = [];',
    },
  },
  check(file) {
    for (const { id } of topLevelDeclarationsOf(file))
      if (
        isReadOnly(id, file) &&
        file.own.builtinGlobals &&
        !(file.ownAt(id.start).detectCommonJs && isCommonJs(file))
      )
        file.report('W079', id, { a: id.name });
  },
});

export const noFutureGlobal = defineCheck({
  name: 'no-future-global',
  option: 'futurehostile',
  enabled: ({ futurehostile }) => futurehostile === false,
  codes: {
    W129: {
      message: "'{a}' is a global of a later edition; choose another name.",
      why: 'It will collide in a newer engine. Reported when `futurehostile` is false.',
      example: '/* jshint futurehostile: false */\nvar Map = {};',
    },
  },
  check(file) {
    for (const { id, kind } of topLevelDeclarationsOf(file)) {
      const isFuture =
        editionGlobals(6).has(id.name) && !editionGlobals(file.optionsAt(id.start).edition).has(id.name);
      if (kind === 'var' && isFuture && !isReadOnly(id, file)) file.report('W129', id, { a: id.name });
    }
  },
});
