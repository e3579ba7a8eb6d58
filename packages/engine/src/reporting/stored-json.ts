import { readFileSync } from 'node:fs';
import { HintkitError, messageOf } from '../errors.ts';
import { escapeForTerminal } from '../reporters/escape.ts';

export type Check = (value: unknown) => boolean;

export const isString: Check = (value) => typeof value === 'string';

export const isCount: Check = (value) => Number.isInteger(value) && (value as number) >= 0;

export function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

/** Members that are not named pass, so that a format can grow within a version. */
export function objectWith(members: Record<string, Check>): Check {
  const checks = Object.entries(members);
  return (value) => isRecord(value) && checks.every(([key, check]) => check(value[key]));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A kind of JSON file that hintkit writes and reads back. */
export interface StoredFormat {
  /** What messages call it. */
  noun: string;
  version: number;
  check: Check;
}

/** Reads a stored file, and refuses one that is damaged, of another kind, or of a newer version. */
export function readStoredJson<Contents>(file: string, { noun, version, check }: StoredFormat): Contents {
  const refuse = (reason: string): HintkitError =>
    new HintkitError(escapeForTerminal(`Cannot read the ${noun} ${file}: ${reason}`));

  let contents: unknown;
  try {
    contents = JSON.parse(decode(readFileSync(file)));
  } catch (error) {
    throw refuse(error instanceof SyntaxError ? `it is not JSON (${error.message}).` : messageOf(error));
  }
  const found = isRecord(contents) ? contents.version : undefined;
  if (typeof found === 'number' && found > version) {
    throw refuse(
      `its format is version ${found}, and this hintkit reads version ${version}. Update hintkit.`,
    );
  }
  if (found !== version || !check(contents)) throw refuse(`it is damaged, or not a ${noun} of hintkit's.`);
  return contents as Contents;
}

/** Windows PowerShell's `>` writes UTF-16. Either way the byte-order mark is dropped. */
function decode(bytes: Buffer): string {
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}
