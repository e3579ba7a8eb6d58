import type { Framework } from './framework.ts';

export const bun: Framework = {
  name: 'bun',
  packages: ['bun', 'bun-types', '@types/bun'],
  commands: /\bbunx?\b/,
  files: /^bun(?:\.lockb?|fig\.toml)$/,
  paths: /(?:^|[/._-])bun[/._-]/,
  imports: /^(?:bun(?::|$)|#!.*\bbun\b)/,
  globals: 'Bun BuildMessage HTMLRewriter ResolveMessage',
  testGlobals: 'afterAll afterEach beforeAll beforeEach describe expect it jest test',
};
