import type { Framework } from './framework.ts';

export const sails: Framework = {
  name: 'sails',
  packages: ['sails'],
  endsAtPackages: true,
  globals: 'sails _ async',
  read: (site) => ({
    names: ['api/models', 'api/services'].flatMap((way) => site.list(way)).map((name) => name.split('.')[0]!),
  }),
};
