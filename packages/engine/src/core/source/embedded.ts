import { reportsOf, type Identity, type Report } from '../base/codes.ts';
import type { Range } from '../base/ranges.ts';
import type { Placed } from './generated.ts';

export type ComponentFormat = 'vue' | 'svelte' | 'astro';

/** Which of a script's top-level names the other scripts of its file can see. */
export type Sharing = 'all' | 'imports' | 'none';

/** The contents of a script element, or a component's front matter. */
export interface ScriptElement extends Range {
  /** Though it stands in a component, it goes into the page, and does not see the component's names. */
  isForPage?: true;
  /** The extension that a file in its language would have. */
  language: string;
  isModule: boolean;
  shares: Sharing;
  /** Names that it alone is given. */
  provided?: readonly string[];
}

/** What a page or a component holds. */
export interface Markup {
  kind: 'page' | 'component';
  format?: ComponentFormat;
  /** In the order of the text. */
  scripts: ScriptElement[];
  /** A program that does what the expressions in a component's markup do. */
  template?: Placed;
  /** The names that a component's compiler supplies to its scripts and its template. */
  provided?: string[];
  /** The template also sees names that no script of the file shows. */
  hasOtherNames?: boolean;
  /** Why the markup could not be read. */
  fault?: { offset: number; description: string };
  /** Other text through which the markup can use a script's names: handlers, tags, a template in Pug. */
  code: string[];
  /** What could not be read, and so may declare or use any name that it mentions. */
  skipped: Range[];
  /** Its own comments, in which ESLint can be told to be silent. */
  comments: Range[];
  problems: Report[];
}

export function emptyComponent(format: ComponentFormat): Markup {
  return { kind: 'component', format, scripts: [], code: [], skipped: [], comments: [], problems: [] };
}

export const unreadableMarkup = {
  name: 'unreadable-markup',
  isRequired: true,
  codes: {
    E083: {
      message: 'This file was not linted, since {a} is not supported; add it to .jshintignore.',
      why: "Flow's types are not read. A walk of a folder passes over such files, and says how many there are.",
      isFatal: true,
    },
    E084: {
      message: 'A script was not linted, since this {a} is never closed.',
      why: 'Vue takes the rest of the component for its contents.',
      isFatal: true,
    },
  },
} satisfies Identity;

export const unlintedScript = {
  name: 'no-unlinted-script',
  codes: {
    W210: {
      message: "This script was not linted, since its {a} is '{b}'.",
      why: 'Only JavaScript and TypeScript are read. `"-W210": true` in the config accepts that.',
      isFatal: true,
      isOutsideCode: true,
    },
  },
} satisfies Identity;

export const markupProblem = reportsOf(unreadableMarkup);

const LANGUAGES: [pattern: RegExp, extension: string][] = [
  [/^(?:[cm]?js|(?:javascript|ecmascript|es)[-.\d]*|babel)$/, 'js'],
  [/^(?:[cm]?ts|typescript)$/, 'ts'],
  [/^jsx$/, 'jsx'],
  [/^tsx$/, 'tsx'],
];

/** The extension for a `lang`, or for a `type` such as `text/x-typescript`; undefined for other languages. */
export function languageNamed(name: string): string | undefined {
  const word = name.toLowerCase().replace(/^\s*(?:(?:text|application)\/(?:x-)?)?|\s*(?:;.*)?$/g, '');
  return LANGUAGES.find(([pattern]) => pattern.test(word))?.[1];
}

/** A `<script>` of a component. */
export interface ScriptBlock extends Range, Pick<ScriptElement, 'shares' | 'provided'> {
  tag: Range;
  attributes: { lang?: string | undefined; type?: string | undefined };
}

export function addScript(component: Markup, block: ScriptBlock, text: string): void {
  const { start, end, shares, provided, tag, attributes } = block;
  const { lang, type } = attributes;
  const [a, b] = !lang && type && type !== 'module' ? ['type', type] : ['lang', lang || 'js'];
  const language = languageNamed(b);
  if (language) {
    component.scripts.push({ start, end, language, isModule: true, shares, provided });
  } else if (text.slice(start, end).trim() !== '') {
    component.skipped.push({ start, end });
    component.problems.push(reportsOf(unlintedScript)('W210', tag.start, { a, b, range: tag }));
  }
}

/** The names that some code may mean. In a template, `my-button` stands for `myButton` or `MyButton`. */
export function namesIn(code: readonly string[]): Set<string> {
  const names = new Set<string>();
  for (const word of code.join(' ').match(/[\p{ID_Continue}$-]+/gu) ?? []) {
    const camel = word.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    for (const name of [...word.split('-'), camel, camel.charAt(0).toUpperCase() + camel.slice(1)])
      names.add(name);
  }
  return names;
}
