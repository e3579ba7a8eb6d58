// Which files are pages and templates, going by their names. Every run may load this file, so it reads no tags.
export const LANGUAGE_NAMES = [
  ...(['blade', 'django', 'ejs', 'erb', 'handlebars', 'jinja'] as const),
  ...(['jsp', 'liquid', 'php', 'razor', 'twig', 'webforms'] as const),
];

export type LanguageName = (typeof LANGUAGE_NAMES)[number];

const BY_EXTENSION: [extensions: string, language: LanguageName][] = [
  ['blade\\.php', 'blade'],
  ['php|phtml|ctp', 'php'],
  ['erb|rhtml', 'erb'],
  ['ejs', 'ejs'],
  ['jinja2?|j2|njk|nunjucks|swig', 'jinja'],
  ['twig', 'twig'],
  ['liquid', 'liquid'],
  ['hbs|handlebars|mustache', 'handlebars'],
  ['jspx?|jspf|tagx?', 'jsp'],
  ['cshtml|razor', 'razor'],
  ['aspx?|ascx|master', 'webforms'],
];

const endingIn = (extensions: string): RegExp => new RegExp(`\\.(?:${extensions})$`, 'i');

const PATTERNS = BY_EXTENSION.map(([extensions, language]) => [endingIn(extensions), language] as const);
const SERVER_EXTENSIONS = BY_EXTENSION.map(([extensions]) => extensions).join('|');
const PAGE = endingIn(`[sx]?html?|tpl|tmpl|${SERVER_EXTENSIONS}`);
const SCRIPT_TEMPLATE = new RegExp(`\\.[cm]?js(?=\\.(?:tpl|tmpl|${SERVER_EXTENSIONS})$)`, 'i');

export const languageOfExtension = (path: string): LanguageName | undefined =>
  PATTERNS.find(([pattern]) => pattern.test(path))?.[1];

/** HTML, or a template of any kind. */
export const isPage = (path: string): boolean => PAGE.test(path);

/** `app.js` for `app.js.erb`; undefined for a name of any other kind. */
export function scriptMadeBy(path: string): string | undefined {
  const match = SCRIPT_TEMPLATE.exec(path);
  return match ? path.slice(0, match.index + match[0].length) : undefined;
}
