import { tagsNamed } from '../named-tags.ts';
import { anyOf, BLOCK_COMMENT, bracketMatcher, LINE_COMMENT, QUOTED } from '../server-code.ts';
import { scriptlet, stepsInBraces } from '../statements.ts';
import { braced, delimited, escape } from '../syntaxes.ts';
import { PRINTS, SILENT, type Language, type Meaning, type Syntax } from '../tag.ts';

/** Without their prefixes, which each page chooses. */
const elementNamed = tagsNamed({
  choice: 'if catch',
  switch: 'choose',
  loop: 'forEach forTokens iterate iterator',
  text: 'out message url formatNumber formatDate escapeBody include import',
  capture: 'set',
  script: 'script',
  case: 'when',
  else: 'otherwise',
  silent: 'remove useBean setProperty setLocale setBundle',
});

function meaningOf(tag: string): Meaning {
  const [, slash, name = ''] = /^<(\/?)[\w-]+:([\w.-]+)/.exec(tag)!;
  if (slash) return { closes: name };
  const meaning = elementNamed(name);
  const prints = meaning.prints === true && !/\svar\s*=/.test(tag);
  return tag.endsWith('/>') ? { prints: prints || name === 'script' } : { ...meaning, prints };
}

/** The quotes within an expression do not end an attribute's value. */
const valueIn = (quote: string): string =>
  `${quote}(?:<%=(?:(?!%>)[^])*%>|\\$\\{[^{}]*\\}|\\\\[^]|(?!<%=|\\$\\{[^{}]*\\})[^${quote}\\\\])*${quote}`;
const ATTRIBUTES = new RegExp(`(?:\\s*[\\w:.-]+\\s*=\\s*(?:${valueIn('"')}|${valueIn("'")}))*\\s*/?>`, 'y');

const element: Syntax = {
  opener: /<\/?[a-zA-Z][\w-]*:[\w.-]+/,
  read(text, { start, end }) {
    ATTRIBUTES.lastIndex = end;
    if (!ATTRIBUTES.test(text)) return [];
    return [{ ...meaningOf(text.slice(start, ATTRIBUTES.lastIndex)), start, end: ATTRIBUTES.lastIndex }];
  },
};

const SCRIPTLETS: Syntax[] = [
  delimited(/<%--/, '--%>'),
  delimited(/<%@/, '%>', (code) => (/^\s*include\b|MasterPageFile/.test(code) ? PRINTS : SILENT)),
  delimited(/<%!/, '%>'),
  delimited(/<%[=:#$]/, '%>', PRINTS),
  scriptlet(/<%/, anyOf(QUOTED, BLOCK_COMMENT, LINE_COMMENT), stepsInBraces),
  element,
];

export const jsp: Language = {
  syntaxes: [...SCRIPTLETS, escape(/\\[$#]\{/), braced(/[$#]\{/, '}', bracketMatcher('{}', QUOTED), PRINTS)],
};

/** ASP.NET's Web Forms, and a page that turns the expression language off. */
export const scriptlets: Language = { syntaxes: SCRIPTLETS };
