import type { RegExpLiteral } from '../../syntax/nodes.ts';
import { regexFault } from '../literals/regex-features.ts';
import { defineCheck, defineRule } from '../rule.ts';

/** The characters that a literal has a backslash before. */
const escapedIn = ({ regex }: RegExpLiteral): string[] =>
  Array.from(regex.pattern.matchAll(/\\([^])/g), ([, character]) => character!);

export const invalidLiteral = defineRule({
  codes: {
    E016: {
      message: 'This regular expression is not valid: {detail}.',
      why: 'The engine refuses the whole file.',
      example: 'var group = /(a/;',
      echoesParser: true,
    },
  },
  visit: {
    RegExpLiteral(node, file) {
      // Where the running engine has compiled it, it is valid. Else it may only be newer than that engine.
      const fault = node.value ? undefined : regexFault(node.regex);
      if (fault) file.report('E016', node, { detail: fault });
    },
  },
});

export const escapedControlCharacter = defineRule({
  codes: {
    W048: {
      message: 'Write the control character in this regular expression as an escape.',
      why: 'It is invisible, and editors may drop it.',
    },
  },
  visit: {
    RegExpLiteral(node, file) {
      for (const character of escapedIn(node))
        if (character < ' ' && character !== '\t') file.report('W048', node);
    },
  },
});

export const escapedAngleBracket = defineRule({
  group: 'taste',
  codes: {
    W049: {
      message: "'{a}' needs no backslash in a regular expression.",
      why: 'Other tools read `\\<` as the start of a word; JavaScript does not.',
      example: 'var tag = /\\<b>/;',
    },
  },
  visit: {
    RegExpLiteral(node, file) {
      for (const a of escapedIn(node)) if (a === '<') file.report('W049', node, { a });
    },
  },
});

export const requireUnicodeRegexp = defineCheck({
  name: 'require-unicode-regexp',
  differs: true,
  option: 'regexpu',
  codes: {
    W147: {
      message: "Add the 'u' flag to this regular expression.",
      why: 'Without it, an emoji counts as two characters, and a mistyped escape passes in silence.',
      example: '/* jshint esversion: 6, regexpu: true */\nvar word = /\\w+/;',
    },
  },
  visit: {
    RegExpLiteral(node, file) {
      if (!/[uv]/.test(node.regex.flags)) file.report('W147', node);
    },
  },
});

export const noUselessRegexFlag = defineCheck({
  name: 'no-useless-regex-flag',
  group: 'taste',
  codes: {
    W148: {
      message: "Remove the '{detail}' flag; this pattern has no '.' for it to act on.",
      why: 'It has no effect.',
      example: '/* jshint esversion: 9 */\nvar word = /\\w+/s;',
    },
  },
  visit: {
    RegExpLiteral(node, file) {
      const { pattern, flags } = node.regex;
      if (flags.includes('s') && !pattern.replace(/\\[^]/g, '').includes('.'))
        file.report('W148', node, { detail: 's' });
    },
  },
});
