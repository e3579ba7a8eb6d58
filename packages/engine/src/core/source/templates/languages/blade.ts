import { tagsNamed } from '../named-tags.ts';
import { skip } from '../scan.ts';
import { bracketMatcher, QUOTED_LINES } from '../server-code.ts';
import { delimited, escape, opaqueBlock, rawBlock } from '../syntaxes.ts';
import { PRINTS, SILENT, type Language, type Meaning, type Syntax } from '../tag.ts';
import { PHP_TAG } from './php.ts';

const directiveNamed = tagsNamed({
  choice: 'if unless isset empty auth guest can cannot canany env production error session once',
  switch: 'switch',
  loop: 'for foreach forelse while',
  slot: 'section push prepend pushonce prependonce pushif',
  case: 'case elseif elseauth elseguest elsecan elsecannot elsecanany',
  else: 'else default',
  silent: 'break continue php inject use props aware unset',
});

/** The directives that are closed by another than their own `end…`. */
const SYNONYMS: Record<string, string> = {
  hassection: 'if',
  sectionmissing: 'if',
  stop: 'endsection',
  show: 'endsection',
  append: 'endsection',
  overwrite: 'endsection',
};

function meaningOf(written: string, hasArguments: boolean): Meaning {
  const name = Object.hasOwn(SYNONYMS, written) ? SYNONYMS[written]! : written;
  if (name === 'empty' && !hasArguments) return { divides: 'else' };
  return name.startsWith('end') ? { closes: name.slice(3) } : directiveNamed(name);
}

const ARGUMENTS = /[ \t]*\(/y;
const closeArguments = bracketMatcher('()', QUOTED_LINES);

const directive: Syntax = {
  opener: /\B@[a-zA-Z]\w*/,
  read(text, { start, end: nameEnd }) {
    const from = skip(ARGUMENTS, text, nameEnd);
    const end = (from > nameEnd && closeArguments(text, from)) || nameEnd;
    return [{ ...meaningOf(text.slice(start + 1, nameEnd).toLowerCase(), end > nameEnd), start, end }];
  },
};

export const blade: Language = {
  syntaxes: [
    delimited(/\{\{--/, '--}}'),
    escape(/@(?:\{\{|\{!!|@\w+)/),
    delimited(/\{\{\{(?=[^{}]*\}\}\})/, '}}}', PRINTS),
    delimited(/\{\{/, '}}', PRINTS),
    delimited(/\{!!/, '!!}', PRINTS),
    rawBlock(/\B@verbatim\b/, /@endverbatim/),
    opaqueBlock(/\B@php\b(?![ \t]*\()/, /@endphp/, (code) =>
      /\b(?:echo|print)\b/.test(code) ? PRINTS : SILENT,
    ),
    directive,
    PHP_TAG,
  ],
  trims: { lineEnd: /^@(?:end|else|if|for|unless)|\?>$/ },
};
