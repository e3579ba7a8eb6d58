import type { Framework } from './framework.ts';
import { MOCHA_API } from './mocha.ts';

export const cypress: Framework = {
  name: 'cypress',
  packages: ['cypress'],
  files: /^cypress\.(?:config\.|json$)/,
  paths: /(?:^|\/)cypress\/|\.cy\.\w+$/,
  globals: 'afterEach beforeEach cy Cypress describe expect',
  testGlobals: `${MOCHA_API} assert chai`,
};
