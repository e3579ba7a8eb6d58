import type { ExtractMode } from '../base/lint-types.ts';
import { blank, gapsAround } from './blank.ts';
import { readAstro } from './components/astro.ts';
import { readSvelte, RUNES } from './components/svelte.ts';
import { readVue } from './components/vue.ts';
import type { ComponentFormat, Markup, Sharing } from './embedded.ts';
import type { Placed } from './generated.ts';
import { readPage } from './html.ts';

export interface Dialect {
  typescript: boolean;
  jsx: boolean;
  /** What the file's name or tag says; `unknown` leaves it to the options and the text. */
  goal: 'module' | 'commonjs' | 'json' | 'unknown';
  /** A .d.ts file: all that it declares lives elsewhere. */
  ambient: boolean;
}

/** How a program stands in the markup around it. */
export interface Embedding {
  kind: Markup['kind'];
  format?: ComponentFormat | undefined;
  /** It stands for the expressions in a component's markup. */
  isTemplate?: true;
  shares: Sharing;
  /** The indentation that it has only because it stands in markup. */
  margin: string;
}

/** One program of a file: the file itself, a script or a template. Offsets in it count from its own start. */
export interface ProgramSource extends Placed {
  dialect: Dialect;
  embedding?: Embedding;
  /** Names that its host supplies. */
  provided?: readonly string[];
}

const GOALS: Record<string, Dialect['goal']> = {
  mjs: 'module',
  mts: 'module',
  cjs: 'commonjs',
  json: 'json',
};

const extensionOf = (filename: string): string => /\.(\w+)$/.exec(filename)?.[1]?.toLowerCase() ?? '';

function dialectOf(extension: string, filename = ''): Dialect {
  return {
    typescript: /^(?:[cm]?ts|tsx)$/.test(extension),
    jsx: extension === 'jsx' || extension === 'tsx',
    goal: Object.hasOwn(GOALS, extension) ? GOALS[extension]! : 'unknown',
    ambient: /\.d(?:\.\w+)?\.[cm]?ts$/i.test(filename),
  };
}

/** A text that is one program, in the language of its file's name. */
export function programOf(text: string, filename = ''): ProgramSource {
  const provided = /\.svelte\.(?:[^\\/]+\.)?[jt]s$/.test(filename) ? RUNES : undefined;
  return { text, offset: 0, dialect: dialectOf(extensionOf(filename), filename), provided };
}

const marginOf = (script: string): string => /^([ \t]*)\S/m.exec(script.replace(/^.*/, ''))?.[1] ?? '';

/** A component's blocks are compiled together, in the language that one of them names. */
export const languageOf = ({ kind, scripts }: Markup): string =>
  scripts.find(({ isForPage, language }) => kind === 'component' && !isForPage && language !== 'js')
    ?.language ?? 'js';

export function programsIn(file: string, markup: Markup): ProgramSource[] {
  const common = languageOf(markup);
  return markup.scripts.map(({ start, end, isForPage, language, isModule, shares, provided = [] }) => {
    const text = file.slice(start, end);
    const kind = isForPage ? 'page' : markup.kind;
    const dialect = dialectOf(kind === 'component' && language === 'js' ? common : language);
    return {
      text,
      offset: start,
      dialect: isModule ? { ...dialect, goal: 'module' } : dialect,
      embedding: { format: markup.format, kind, shares, margin: marginOf(text) },
      provided: kind === 'component' ? [...(markup.provided ?? []), ...provided] : provided,
    };
  });
}

/** Undefined where the markup has no code. */
export function templateIn(markup: Markup): ProgramSource | undefined {
  const { format, template } = markup;
  if (!template?.pieces?.length) return undefined;
  const { text, offset, pieces } = template;
  const dialect = dialectOf(format === 'astro' || languageOf(markup).startsWith('ts') ? 'ts' : 'js');
  return {
    text,
    offset,
    pieces,
    // Vue's templates are not strict, so `package` can be a name in them.
    dialect: format === 'vue' ? dialect : { ...dialect, goal: 'module' },
    embedding: { format, kind: 'component', isTemplate: true, shares: 'none', margin: '' },
    provided: markup.provided,
  };
}

const isHtml = (text: string, mode: ExtractMode): boolean =>
  mode === 'always' || (mode === 'auto' && /^\s*</.test(text));

const COMPONENTS = new Map([
  ['vue', readVue],
  ['svelte', readSvelte],
  ['astro', readAstro],
]);

/** Undefined for a text that is a program itself. */
export function markupOf(
  text: string,
  filename = '',
  extract: ExtractMode = 'never',
  modern = false,
): Markup | undefined {
  const extension = extensionOf(filename);
  const asPage = isHtml(text, extract) ? readPage : undefined;
  // JSHint takes a Svelte component for a page, and that is near enough for its users to rely on.
  const read =
    extension === 'svelte' && !modern ? (asPage ?? readSvelte) : (COMPONENTS.get(extension) ?? asPage);
  return read?.(text);
}

/** The scripts of a page, each at its own line and column, with the markup blanked. */
export function extractScripts(text: string, mode: ExtractMode): string {
  if (!isHtml(text, mode)) return text;
  const code = blank(text, gapsAround(readPage(text).scripts, text.length));
  return code.replace(/(?<![ \t])[ \t]+$/gm, '');
}
