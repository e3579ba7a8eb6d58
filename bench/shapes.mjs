// Code that invites quadratic work. Each size is large enough for the work to outweigh Node's start.
const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');

const modules = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`m${index}.js`, text(index)]));

const withBarrel = (count, text) => ({
  ...modules(count, text),
  'index.js': lines(count, (at) => `export * from './m${at}.js';`),
});

/** Each module passes on all of the next, and imports a name that is there and one that is not. */
const stars = (nextOf) => (count) =>
  modules(count, (at) => {
    const next = `'./m${nextOf(at, count)}.js'`;
    return `export * from ${next};\nimport { step${count - 1} as last, stpe${at} } from ${next};\nexport function step${at}() { last(stpe${at}); }`;
  });

/** They use a member of their own, one of the next class, and one that nothing gives. */
const methodsOf = (at) =>
  `step${at}() { this.size${at} = this.step${at + 1}(); return this.absent${at}(this.size${at}); }`;

/** Each module's class extends that of the next. */
const classes = (nextOf) => (count) => ({
  ...modules(
    count,
    (at) =>
      `import Base from './m${nextOf(at, count)}.js';\nexport default class extends Base { ${methodsOf(at)} }`,
  ),
  [`m${count}.js`]: 'export default class {}',
});

export const SHAPES = {
  'barrel-wrong-names': {
    size: 1000,
    files: (count) =>
      withBarrel(
        count,
        (at) => `import { stpe${at} } from './index.js';\nexport const step${at} = stpe${at};`,
      ),
  },
  'star-chain': { size: 1000, files: stars((at, count) => Math.min(at + 1, count - 1)) },
  'star-cycle': { size: 1000, files: stars((at, count) => (at + 1) % count) },
  'named-chain': {
    size: 1000,
    files: (count) => ({
      ...modules(
        count,
        (at) =>
          `export { run } from './m${at + 1}.js';\nimport { run as next } from './m${at + 1}.js';\nnext();`,
      ),
      [`m${count}.js`]: 'export function run() {}',
    }),
  },
  'class-chain': { size: 1000, files: classes((at, count) => Math.min(at + 1, count)) },
  'class-cycle': { size: 1000, files: classes((at, count) => (at + 1) % count) },
  'classes-in-one-file': {
    size: 2000,
    files: (count) => ({
      'a.js': `export class C0 {}\n${lines(count, (at) => `export class C${at + 1} extends C${at} { ${methodsOf(at)} }`)}`,
    }),
  },
  'promise-chain': {
    size: 1000,
    files: (count) => ({
      ...modules(
        count,
        (at) =>
          `import { load as next } from './m${at + 1}.js';\nexport const load = () => next();\nif (load()) use();`,
      ),
      [`m${count}.js`]: 'export async function load() {}',
    }),
  },
  'missing-files': {
    size: 1000,
    files: (count) => modules(count, (at) => `import './gone${at}.js';\nimport './lost${at}';`),
  },
  locals: {
    size: 3000,
    files: (count) => ({
      'a.js': `export function run(flag) {\n${[(at) => `let v${at} = use();`, (at) => `if (flag) v${at} = use();`, (at) => `use(v${at});`].map((line) => lines(count, line)).join('')}}`,
    }),
  },
  'merged-interfaces': {
    size: 5000,
    files: (count) => ({
      'a.ts': `${lines(count, (at) => `interface Box { m${at}(): Box }`)}export class Box {}`,
    }),
  },
  'private-members': {
    size: 3000,
    files: (count) => ({
      'a.js': `export class Box {\n${lines(count, (at) => `#v${at} = 0; #m${at}() { return this.#v${at}; } m${at}() { return this.#m${at}(); }`)}}`,
    }),
  },
  'watch-beside-barrel': {
    size: 500,
    edited: 'm1.js',
    files: (count) =>
      withBarrel(
        count,
        (at) =>
          `import { step${(at + 1) % count} as next } from './index.js';\nexport const step${at} = () => next();`,
      ),
  },
};
