import type { Framework } from './framework.ts';

export const vitest: Framework = {
  name: 'vitest',
  packages: ['vitest', 'vite-plus'],
  commands: /\bvitest\b/,
  files: /^vitest\.config\./,
  isTestRunner: true,
  globals: 'afterAll afterEach beforeAll beforeEach describe expect vi vitest',
  testGlobals: `
    aroundAll aroundEach assert assertType chai expectTypeOf it onTestFailed onTestFinished suite test`,
};
