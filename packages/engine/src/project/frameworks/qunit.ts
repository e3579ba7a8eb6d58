import type { Framework } from './framework.ts';

export const qunit: Framework = {
  name: 'qunit',
  packages: ['qunit', 'qunitjs', 'karma-qunit', 'grunt-contrib-qunit'],
  isTestRunner: true,
  globals: 'QUnit',
  testGlobals: `
    asyncTest deepEqual equal expect notDeepEqual notEqual notOk notPropEqual notStrictEqual ok propEqual raises
    start strictEqual test throws`,
};
