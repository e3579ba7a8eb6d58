import type { Schema } from '../../base/schema.ts';
import { STRING } from '../check-options.ts';

/** What a config forbids, with the team's own words on why. */
export interface Restriction {
  message?: string;
}

/** A list of what is forbidden. An item may be the bare value of `key`. */
export const restrictionsBy = (key: string, schema = STRING, others: Schema['properties'] = {}): Schema => ({
  type: 'array',
  items: {
    anyOf: [
      schema,
      { type: 'object', properties: { [key]: schema, message: STRING, ...others }, required: [key] },
    ],
  },
});

/** The end of a finding's message. */
export const reasonOf = ({ message }: Restriction): string => (message ? `: ${message}` : '.');
