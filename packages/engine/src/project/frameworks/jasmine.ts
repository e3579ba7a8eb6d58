import type { Framework } from './framework.ts';

export const jasmine: Framework = {
  name: 'jasmine',
  packages: [
    'jasmine',
    'jasmine-core',
    'jasmine-node',
    '@types/jasmine',
    'karma-jasmine',
    'grunt-contrib-jasmine',
  ],
  commands: /\bjasmine\b/,
  isTestRunner: true,
  globals: 'afterAll afterEach beforeAll beforeEach describe expect jasmine',
  testGlobals: `
    expectAsync fail fdescribe fit it pending runs spyOn spyOnAllFunctions spyOnProperty throwUnless
    throwUnlessAsync waits waitsFor xdescribe xit`,
};

export const angularMocks: Framework = {
  name: 'angular-mocks',
  packages: ['angular-mocks'],
  testGlobals: 'angular inject',
};
