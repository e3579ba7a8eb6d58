import type { Framework } from './framework.ts';

export const MOCHA_API = `
  after before context it mocha run setup specify suite suiteSetup suiteTeardown teardown test xcontext xdescribe
  xit xspecify`;

export const mocha: Framework = {
  name: 'mocha',
  packages: [
    ...['mocha', '@types/mocha', 'karma-mocha', 'gulp-mocha', 'grunt-mocha-test', 'electron-mocha'],
    ...['@web/test-runner', '@vue/cli-plugin-unit-mocha', '@vscode/test-cli', 'hardhat', 'truffle'],
  ],
  commands: /\b_?mocha\b/,
  files: /^\.mocharc\b/,
  isTestRunner: true,
  globals: 'afterEach beforeEach describe',
  testGlobals: MOCHA_API,
};

/** Their plugins for test runners make these global. */
export const chai: Framework = {
  name: 'chai',
  packages: ['karma-chai', 'karma-sinon', 'karma-sinon-chai'],
  commands: /\bchai\/register/,
  testGlobals: 'assert chai expect should sinon',
};
