import { LANGUAGES, type LanguageId } from './languages.ts';
import { CONFIG } from './samples.ts';

/** All that the user has entered. */
export interface Draft {
  language: LanguageId;
  code: string;
  config: string;
}

const VERSION = 1;

export function sampleDraft(language: LanguageId = 'js'): Draft {
  return { language, code: LANGUAGES[language].sample, config: CONFIG };
}

export function formatDraft(draft: Draft): string {
  return JSON.stringify({ version: VERSION, ...draft });
}

/** Throws for any text that `formatDraft` did not write. */
export function parseDraft(text: string): Draft {
  const { version, language, code, config } = JSON.parse(text) as Record<string, unknown>;
  if (version !== VERSION || !isLanguage(language) || typeof code !== 'string' || typeof config !== 'string')
    throw new TypeError('This is not a draft.');
  return { language, code, config };
}

function isLanguage(value: unknown): value is LanguageId {
  return typeof value === 'string' && Object.hasOwn(LANGUAGES, value);
}
