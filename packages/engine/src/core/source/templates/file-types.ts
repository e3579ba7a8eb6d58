// Which files are pages and templates, going by their names. Every run may load this file, so it reads no tags.
export const LANGUAGE_NAMES = [
  ...(['blade', 'django', 'ejs', 'erb', 'handlebars', 'jinja'] as const),
  ...(['jsp', 'liquid', 'php', 'razor', 'twig', 'webforms'] as const),
];

export type LanguageName = (typeof LANGUAGE_NAMES)[number];

const BY_EXTENSION: [extensions: string, language: LanguageName][] = [
  ['blade.php', 'blade'],
  ['php phtml ctp', 'php'],
  ['erb rhtml', 'erb'],
  ['ejs', 'ejs'],
  ['jinja jinja2 j2 njk nunjucks swig', 'jinja'],
  ['twig', 'twig'],
  ['liquid', 'liquid'],
  ['hbs handlebars mustache', 'handlebars'],
  ['jsp jspf jspx tag tagx', 'jsp'],
  ['cshtml razor', 'razor'],
  ['aspx ascx master asp', 'webforms'],
];

const TEMPLATE_EXTENSIONS = ['tpl', 'tmpl', ...BY_EXTENSION.flatMap(([extensions]) => extensions.split(' '))];
export const PAGE_EXTENSIONS = ['html', 'htm', 'xhtml', 'shtml', ...TEMPLATE_EXTENSIONS];

const endingIn = (extensions: string[]): string => `\\.(?:${extensions.join('|').replaceAll('.', '\\.')})$`;

const PATTERNS = BY_EXTENSION.map(
  ([each, language]) => [new RegExp(endingIn(each.split(' ')), 'i'), language] as const,
);
const PAGE = new RegExp(endingIn(PAGE_EXTENSIONS), 'i');
const SCRIPT_TEMPLATE = new RegExp(`\\.[cm]?js(?=${endingIn(TEMPLATE_EXTENSIONS)})`, 'i');

export const languageOfExtension = (path: string): LanguageName | undefined =>
  PATTERNS.find(([pattern]) => pattern.test(path))?.[1];

/** HTML, or a template of any kind. */
export const isPage = (path: string): boolean => PAGE.test(path);

/** `app.js` for `app.js.erb`; undefined for a name of any other kind. */
export function scriptMadeBy(path: string): string | undefined {
  const match = SCRIPT_TEMPLATE.exec(path);
  return match ? path.slice(0, match.index + match[0].length) : undefined;
}
