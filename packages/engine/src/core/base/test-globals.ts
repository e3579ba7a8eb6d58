/** What the common test runners supply. Under the presets a test gets these where nothing says what runs it. */
export const COMMON_TEST_GLOBALS = [
  'after afterAll afterEach before beforeAll beforeEach context cy describe expect fail fdescribe fit it jasmine jest',
  'pending QUnit setup specify spyOn suite suiteSetup suiteTeardown teardown test vi xdescribe xit xtest',
].join(' ');
