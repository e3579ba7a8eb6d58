// Django, Jinja, Nunjucks, Twig and Liquid, whose tags differ in little but their names.
import { tagsNamed } from '../named-tags.ts';
import { bracketMatcher, QUOTED } from '../server-code.ts';
import { braced, delimited, FRONT_MATTER, opaqueBlock, rawBlock } from '../syntaxes.ts';
import { PRINTS, SILENT, type Language, type Meaning, type Syntax } from '../tag.ts';

const tagNamed = tagsNamed({
  choice: 'if unless ifequal ifnotequal ifchanged with autoescape spaceless localize language cache macro',
  switch: 'case switch',
  loop: 'for tablerow',
  text: 'trans blocktrans blocktranslate filter apply',
  capture: 'set capture',
  slot: 'block',
  script: 'javascript js',
  case: 'elif elsif elseif when',
  else: 'else empty default',
  silent: 'assign load import from use do break continue trans_default_domain form_theme',
});

function readStatement(code: string): Meaning | undefined {
  const name = /^[-+~]?\s*(#|\w+)/.exec(code)?.[1];
  if (name === undefined) return undefined;
  if (name === '#') return SILENT;
  if (name.startsWith('end')) return { closes: name.replace(/^end_?/, '') };
  const meaning = tagNamed(name);
  // As in `{% url 'home' as link %}`.
  return /\sas\s+\w+\s*-?$/.test(code) ? { ...meaning, prints: false } : meaning;
}

const statement = (names: string): RegExp => new RegExp(`\\{%[-+~]?\\s*(?:${names})\\b[^%]*%\\}`);

const closeBrace = bracketMatcher('{}', QUOTED);

const COMMON: Syntax[] = [
  FRONT_MATTER,
  rawBlock(statement('raw|verbatim'), statement('endraw|endverbatim')),
  opaqueBlock(statement('comment|doc'), statement('endcomment|enddoc')),
  braced(/\{%/, '%}', closeBrace, readStatement),
  braced(/\{\{/, '}}', closeBrace, PRINTS),
];
const WITH_COMMENTS = [...COMMON, delimited(/\{#/, '#}')];

const trims = { before: /^\{.-/, after: /-.\}$/ };

export const jinja: Language = { syntaxes: WITH_COMMENTS, trims };
export const twig: Language = { syntaxes: WITH_COMMENTS, trims: { ...trims, lineEnd: /[%#]\}$/ } };
export const liquid: Language = { syntaxes: COMMON, trims };
