import { html } from '@codemirror/lang-html';
import {
  javascriptLanguage,
  jsxLanguage,
  tsxLanguage,
  typescriptLanguage,
} from '@codemirror/lang-javascript';
import type { Extension } from '@codemirror/state';
import type { Request } from '../protocol.ts';
import * as samples from './samples.ts';

interface Language extends Pick<Request, 'extract'> {
  label: string;
  highlighting: Extension;
  sample: string;
}

const markup = html({ autoCloseTags: false });

/** By the extension of the file that the code is linted as. Links and saved drafts hold these keys. */
export const LANGUAGES = {
  js: { label: 'JavaScript', highlighting: jsxLanguage, sample: samples.JAVASCRIPT },
  jsx: { label: 'JSX', highlighting: jsxLanguage, sample: samples.JSX },
  ts: { label: 'TypeScript', highlighting: typescriptLanguage, sample: samples.TYPESCRIPT },
  tsx: { label: 'TSX', highlighting: tsxLanguage, sample: samples.TSX },
  vue: { label: 'Vue', highlighting: markup, sample: samples.VUE },
  svelte: { label: 'Svelte', highlighting: markup, sample: samples.SVELTE },
  html: { label: 'HTML', highlighting: markup, sample: samples.HTML, extract: 'always' },
} satisfies Record<string, Language>;

export type LanguageId = keyof typeof LANGUAGES;

export const CONFIG_HIGHLIGHTING = javascriptLanguage.configure({ top: 'SingleExpression' });

export function fileOf(id: LanguageId): Pick<Request, 'filename' | 'extract'> {
  const { extract }: Language = LANGUAGES[id];
  return { filename: `example.${id}`, extract };
}
