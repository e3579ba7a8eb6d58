import { languageOfExtension, type LanguageName } from './file-types.ts';
import { blade } from './languages/blade.ts';
import { ejs } from './languages/ejs.ts';
import { erb } from './languages/erb.ts';
import { handlebars } from './languages/handlebars.ts';
import { jinja, liquid, twig } from './languages/jinja.ts';
import { jsp, scriptlets } from './languages/jsp.ts';
import { php } from './languages/php.ts';
import { razor } from './languages/razor.ts';
import type { Language } from './tag.ts';

const LANGUAGES: Record<LanguageName, Language> = {
  blade,
  django: jinja,
  ejs,
  erb,
  handlebars,
  jinja,
  jsp,
  liquid,
  php,
  razor,
  twig,
  webforms: scriptlets,
};

/** What gives a language away. The first that matches counts. */
const SIGNS: [RegExp, LanguageName][] = [
  [/^[ \t]*@(?:extends|section|include|yield|endif|endforeach)\s*(?:\(|$)/m, 'blade'],
  [/<\?(?:php\b|!?=|\s)/, 'php'],
  [/<%@\s*(?:page|taglib|tag|include)\b|<\/?(?:c|jsp|fmt):\w/, 'jsp'],
  [/<%@/, 'webforms'],
  [/^[ \t]*@(?:model |using |\{)|@(?:Html|Url|Model|ViewBag)\./m, 'razor'],
  [/<%-?\s*end\s*-?%>|<%=?\s*@\w/, 'erb'],
  [/<%/, 'ejs'],
  [/\{%[-+~]?\s*[a-z]/, 'jinja'],
  [/\{\{~?(?:[#/!>]\s*[\w-]|else\b)/, 'handlebars'],
  [/^---\r?\n|\{#\s/, 'jinja'],
];

const SCRIPT_CONTENTS = /<script\b[^]*?(?:<\/script|$)/gi;

export interface Detected {
  language: Language;
  /** Otherwise its marks may be plain JavaScript, or meant for a template that the browser fills in. */
  isCertain: boolean;
}

const signIn = (text: string): LanguageName | undefined => SIGNS.find(([sign]) => sign.test(text))?.[1];

function languageFor(name: LanguageName, text: string): Language {
  return name === 'jsp' && /\bisELIgnored\s*=\s*["']true/.test(text) ? scriptlets : LANGUAGES[name];
}

/** The language that a config names, or else the one of the file's extension, or else the one that its text shows. */
export function detectLanguage(
  text: string,
  filename: string,
  { named, isScript }: { named: LanguageName | undefined; isScript: boolean },
): Detected | undefined {
  const ofExtension = languageOfExtension(filename);
  // A config that names a language for all its files does not make a template of each script.
  if (named) return { language: languageFor(named, text), isCertain: !isScript || ofExtension !== undefined };
  // In a script, only front matter stands outside the code.
  const certain = ofExtension ?? signIn(isScript ? text.slice(0, 5) : text.replace(SCRIPT_CONTENTS, ''));
  const name = certain ?? signIn(text) ?? (text.includes('{{') ? 'jinja' : undefined);
  return name && { language: languageFor(name, text), isCertain: certain !== undefined };
}
