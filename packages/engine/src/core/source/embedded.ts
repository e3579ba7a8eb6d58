import { reportsOf, type Identity, type Report } from '../base/codes.ts';
import type { Range } from '../base/ranges.ts';

/** Which of a script's top-level names the other scripts of its file can see. */
export type Sharing = 'all' | 'imports' | 'none';

/** The contents of a script element. */
export interface ScriptElement extends Range {
  /** The extension that a file in its language would have. */
  language: string;
  isModule: boolean;
  shares: Sharing;
}

/** What a page or a component holds. */
export interface Markup {
  kind: 'page' | 'component';
  scripts: ScriptElement[];
  /** The code through which the markup can use a script's names: expressions, handlers, components' tags. */
  code: string[];
  /** Scripts in another language, which may declare or use any name that they mention. */
  skipped: Range[];
  /** Its own comments, in which ESLint can be told to be silent. */
  comments: Range[];
  problems: Report[];
}

export const unreadableMarkup = {
  name: 'unreadable-markup',
  isRequired: true,
  codes: {
    E083: {
      message: 'This file was not linted, since {a} components are not supported; add it to .jshintignore.',
      why: 'hintkit reads scripts out of HTML and Vue only. With `--extract`, a Svelte component is read as a page.',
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
