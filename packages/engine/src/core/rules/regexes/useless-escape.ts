import { uselessEscapesInRegex, uselessEscapesInText, type UselessEscape } from '../analysis/escapes.ts';
import { supersede } from '../analysis/overlaps.ts';
import { words } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import lostBackslash from './lost-backslash.ts';
import { escapedAngleBracket } from './regex-literals.ts';

function report(escapes: UselessEscape[], file: LintedFile<'W414'>): void {
  for (const escape of escapes) file.report('W414', escape, { a: escape.character });
}

export default defineCheck({
  name: 'no-useless-escape',
  group: 'suspect',
  options: { allowRegexCharacters: words('Characters that a regular expression may escape.') },
  parts: [lostBackslash, escapedAngleBracket],
  codes: {
    W414: {
      message: "The backslash before '{a}' changes nothing; remove it, or double it if it is meant.",
      why: 'It suggests a special meaning that the character does not have there.',
      example: 'const range = /\\d+\\-\\d+/;',
    },
  },
  visit: {
    StringLiteral: (node, file) => report(uselessEscapesInText(node, file), file),
    RegExpLiteral(node, file) {
      const escapes = uselessEscapesInRegex(
        { text: node.regex.pattern, flags: node.regex.flags, node },
        file,
      );
      report(
        escapes.filter(({ character }) => !file.own.allowRegexCharacters.includes(character)),
        file,
      );
      if (escapes.length > 0) supersede(file, node, 'W049');
    },
    TemplateLiteral: (node, file) => report(uselessEscapesInText(node, file), file),
  },
});
