import { lazy } from '../platform/lazy.ts';
import { parseJsonc, type JsoncParser } from './jsonc.ts';

export { isRecord, isStringList } from '../core/base/is-object.ts';

const jsonc = lazy<JsoncParser>('jsonc-parser');

/** Parses JSON that may have comments and trailing commas. A text with no value gives undefined. */
export function parseJsonWithComments(text: string, name: string): unknown {
  return parseJsonc(text, name, jsonc);
}
