import { PRESETS } from './presets.ts';

const PATHS = { type: ['string', 'array'], items: { type: 'string' } };

/** The keys that say how a config is put together, each with its JSON Schema. The project layer reads them. */
export const CONFIG_KEYS: Record<string, { description?: string; [keyword: string]: unknown }> = {
  $schema: { type: 'string' },
  extends: {
    description:
      'Configs to inherit from: presets, paths, packages, or true for the nearest .jshintrc above.',
    examples: [...PRESETS.keys()],
    type: ['string', 'boolean', 'array'],
    items: { type: ['string', 'boolean'] },
  },
  overrides: {
    description: 'Options for the files that match each glob.',
    type: 'object',
    additionalProperties: { $ref: '#' },
  },
  baseline: { description: 'The file of accepted findings, which are not reported.', type: 'string' },
  prereq: { description: 'Files whose top-level names every source may use.', ...PATHS },
  modules: { description: 'Paths or packages of custom checks.', ...PATHS },
};
