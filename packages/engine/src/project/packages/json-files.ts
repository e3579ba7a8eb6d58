import { HintkitError } from '../../core/base/errors.ts';
import { isRecord, parseJsonWithComments } from '../../files/json.ts';
import type { FileView } from './file-view.ts';

export interface JsonFile {
  /** Empty where the file holds no object. */
  json: Record<string, unknown>;
  /** Why it does not parse. */
  fault?: string;
}

const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const STRING_OR_LAST_COMMA = /("(?:[^"\\\n]|\\.)*")|,(?=\s*[\]}])/g;

/** Watchers make many resolvers, so the last text of each file stays parsed between them. */
const parsed = new Map<string, JsonFile & { text: string }>();

/** Reads a package.json or a tsconfig. Undefined if there is none. */
export function readJson(sources: FileView, path: string): JsonFile | undefined {
  const text = sources.readText(path);
  if (text === undefined) return undefined;
  if (parsed.get(path)?.text !== text)
    parsed.set(path, { text, ...parse(text, sources.sourceAt(path).name) });
  return parsed.get(path);
}

function parse(text: string, name: string): JsonFile {
  try {
    return { json: recordOf(parseQuickly(text) ?? parseJsonWithComments(text, name)) };
  } catch (error) {
    if (error instanceof HintkitError) return { json: {}, fault: error.message };
    throw error;
  }
}

/** Most tsconfigs have comments, and loading a parser for them would slow every re-run. */
function parseQuickly(text: string): unknown {
  try {
    return JSON.parse(text.replace(STRING_OR_COMMENT, '$1').replace(STRING_OR_LAST_COMMA, '$1'));
  } catch {
    return undefined;
  }
}

export const recordOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});

/** The strings of a setting that takes one or a list. */
export const stringsOf = (value: unknown): string[] =>
  [value].flat().filter((item) => typeof item === 'string');
