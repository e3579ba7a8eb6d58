import { nearestName } from './nearest-name.ts';

/** The part of JSON Schema that the options of checks need. */
export interface Schema {
  type?: 'boolean' | 'integer' | 'string' | 'array' | 'object';
  enum?: readonly unknown[];
  format?: 'regex';
  minimum?: number;
  items?: Schema;
  /** No others are allowed. */
  properties?: Record<string, Schema>;
  required?: readonly string[];
  anyOf?: readonly Schema[];
}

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

const hasType = (value: unknown, schema: Schema): boolean =>
  schema.enum?.includes(value) ?? typeOf(value) === schema.type;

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
  const { format, items, properties, required = [] } = fitting;
  if (format === 'regex' && !isRegex(String(value)))
    return `${subject} takes a regular expression, and ${JSON.stringify(value)} is none.`;
  if (items) return (value as unknown[]).map((item) => mismatchWith(items, item, subject)).find(Boolean);
  if (!properties) return undefined;
  for (const [key, item] of Object.entries(value as object)) {
    const mismatch = Object.hasOwn(properties, key)
      ? mismatchWith(properties[key]!, item, `'${key}' of ${subject}`)
      : `${subject} has no option '${key}'${adviceFor(key, Object.keys(properties))}`;
    if (mismatch) return mismatch;
  }
  const missing = required.find((key) => !Object.hasOwn(value as object, key));
  return missing && `${subject} needs '${missing}'.`;
}

function isRegex(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}
