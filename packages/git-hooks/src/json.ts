import { HintkitError, isRecord, parseJsonWithComments } from '@hintkit/engine';

export type JsonObject = Record<string, unknown>;

/** Parses as npm does: strict JSON, after any byte-order mark. */
export function parseObject(text: string, file: string): JsonObject {
  const json = text.replace(/^\uFEFF/, '');
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    // This parser names the line and the cause, but lets two kinds of mistake through.
    const isEmpty = parseJsonWithComments(json, file) === undefined;
    throw new HintkitError(
      `Can't parse ${file}: ${isEmpty ? 'it is empty' : 'JSON has no comments or trailing commas'}.`,
    );
  }
  if (!isRecord(value)) throw new HintkitError(`${file} must hold a JSON object.`);
  return value;
}
