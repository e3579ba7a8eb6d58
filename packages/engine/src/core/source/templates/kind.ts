import type { ExtractMode, LintOptions } from '../../base/lint-types.ts';
import { isModern } from '../../base/modes.ts';
import { isPage, languageOfExtension, scriptMadeBy } from './file-types.ts';

/** Markup with scripts in it, or one script that the server may fill in. */
export type TemplateKind = 'page' | 'script';

const CODE = /\.(?:[cm]?[jt]s|[jt]sx|gs)$/i;
const NEITHER = /\.(?:vue|svelte|astro|json)$/i;
const STARTS_WITH_TAG = /^(?:\s*(?:\{[{%#!]|@[a-z{*(])|---\r?\n)/;
const HOLDS_MARKUP = /<[a-z!]/i;

/** Undefined for a text that is neither. */
export function templateKindOf(
  text: string,
  filename: string,
  extract: ExtractMode | undefined,
  options: LintOptions,
): TemplateKind | undefined {
  const { templates } = options;
  const isExtracted = extract === 'always' || (extract === 'auto' && /^\s*</.test(text));
  if (templates === false) return isExtracted && !NEITHER.test(filename) ? 'page' : undefined;
  if (CODE.test(filename))
    return isExtracted ? 'page' : templates || text.startsWith('---') ? 'script' : undefined;
  if (NEITHER.test(filename)) return undefined;
  if (scriptMadeBy(filename)) return /^[ \t]*<script\b/im.test(text) ? 'page' : 'script';
  if (isExtracted || (isPage(filename) && (templates || extract === 'auto'))) return 'page';
  if (languageOfExtension(filename) && isModern(options)) return 'page';
  return (extract === 'auto' || templates) && STARTS_WITH_TAG.test(text) && HOLDS_MARKUP.test(text)
    ? 'page'
    : undefined;
}
