import { nearestName } from './nearest-name.ts';
import { regexOf, selectorOf } from './patterns.ts';

/** The part of JSON Schema that the options of checks need. */
export interface Schema {
  type?: 'boolean' | 'integer' | 'string' | 'array' | 'object';
  enum?: readonly unknown[];
  format?: keyof typeof FORMATS;
  minimum?: number;
  items?: Schema;
  /** No others are allowed. */
  properties?: Record<string, Schema>;
  required?: readonly string[];
  /** At least one of these has to be given. */
  requiredAny?: readonly string[];
  anyOf?: readonly Schema[];
}

const FORMATS = {
  regex: { noun: 'a regular expression', compile: regexOf },
  selector: { noun: 'a selector', compile: selectorOf },
};

const NOUNS = {
  boolean: 'true or false',
  integer: 'a whole number',
  string: 'a string',
  array: 'a list',
  object: 'an object',
};

const typeOf = (value: unknown): string =>
  Array.isArray(value)
    ? 'array'
    : Number.isInteger(value)
      ? 'integer'
      : value === null
        ? 'null'
        : typeof value;

export const hasType = (value: unknown, schema: Schema): boolean =>
  schema.enum?.some((each) => JSON.stringify(each) === JSON.stringify(value)) ??
  typeOf(value) === schema.type;

const describe = ({ anyOf, type = 'object', enum: words }: Schema): string =>
  (anyOf?.map(describe) ?? words?.map((word) => JSON.stringify(word)))?.join(' or ') ?? NOUNS[type];

/** A sentence's end that names the nearest of the names, if one is near. */
export function adviceFor(written: unknown, names: Iterable<unknown>): string {
  const nearest = nearestName(String(written), Array.from(names, String));
  return nearest ? `; did you mean '${nearest}'?` : '.';
}

/** A sentence that says why a value does not fit, if it does not. `subject` is what takes the value. */
export function mismatchWith(schema: Schema, value: unknown, subject: string): string | undefined {
  const fitting = (schema.anyOf ?? [schema]).find((each) => hasType(value, each));
  if (!fitting || Number(value) < (fitting.minimum ?? -Infinity))
    return `${subject} takes ${describe(schema)}, not ${JSON.stringify(value)}${adviceFor(value, schema.enum ?? [])}`;
  const { format, items, properties, required = [], requiredAny } = fitting;
  if (format && !compiles(String(value), FORMATS[format].compile))
    return `${subject} takes ${FORMATS[format].noun}, and ${JSON.stringify(value)} is none.`;
  if (items) return (value as unknown[]).map((item) => mismatchWith(items, item, subject)).find(Boolean);
  if (!properties) return undefined;
  for (const [key, item] of Object.entries(value as object)) {
    const mismatch = Object.hasOwn(properties, key)
      ? mismatchWith(properties[key]!, item, `'${key}' of ${subject}`)
      : `${subject} has no option '${key}'${adviceFor(key, Object.keys(properties))}`;
    if (mismatch) return mismatch;
  }
  const lacks = (key: string): boolean => !Object.hasOwn(value as object, key);
  const missing = requiredAny?.every(lacks) ? requiredAny.join("' or '") : required.find(lacks);
  return missing && `${subject} needs '${missing}'.`;
}

function compiles(source: string, compile: (source: string) => unknown): boolean {
  try {
    return Boolean(compile(source));
  } catch {
    return false;
  }
}
