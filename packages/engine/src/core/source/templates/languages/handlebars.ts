import { bracketMatcher, QUOTED } from '../server-code.ts';
import { braced, delimited, escape, FRONT_MATTER, opaqueBlock, rawBlock } from '../syntaxes.ts';
import { PRINTS, type Language, type Meaning } from '../tag.ts';

const CONDITIONS = /^(?:if|unless|with)$/;

function read(code: string): Meaning {
  const [, sign = '', name = ''] = /^~?\s*([#^/]?)[>*]?\s*([^\s~]*)/.exec(code)!;
  if (sign === '/') return { closes: name };
  if (sign === '^' && name === '') return { divides: 'else' };
  if (sign === '' && name === 'else') return { divides: /else\s+[^\s~]/.test(code) ? 'case' : 'else' };
  if (sign === '') return PRINTS;
  // Any other helper may repeat its block, and print more.
  const isCondition = sign === '^' || CONDITIONS.test(name);
  return { prints: !isCondition && name !== 'each', opens: { name, kind: isCondition ? 'choice' : 'loop' } };
}

const closeBrace = bracketMatcher('{}', QUOTED);

/** Mustache too. */
export const handlebars: Language = {
  syntaxes: [
    FRONT_MATTER,
    escape(/(?<!\\)\\\{\{+/),
    rawBlock(/\{\{\{\{[^{}]*\}\}\}\}/, /\{\{\{\{\/[^{}]*\}\}\}\}/),
    opaqueBlock(/\{\{~?!--/, /--~?\}\}/),
    delimited(/\{\{~?!/, '}}'),
    braced(/\{\{/, '}}', closeBrace, read),
  ],
  trims: { before: /^\{\{~/, after: /~\}\}$/ },
};
