// Builds the parsers into dist/parsers/, each as one CommonJS file. So no package manager can pair them with
// other versions of what they need, as npm does with a project's own TypeScript, and each loads in one read.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { adaptReader } from './adapt-oxc-reader.mjs';

const require = createRequire(import.meta.url);

const oxcReader = (language) => `
  export { deserialize } from 'oxc-parser/src-js/generated/deserialize/${language}';
  export { ACTIVE_SIZE, BUFFER_SIZE, SOURCE_PADDING } from 'oxc-parser/src-js/generated/constants';
  export const version = '${require('oxc-parser/package.json').version}';`;

const entries = () => ({
  acorn: "export { Parser } from 'acorn';",
  'acorn-jsx': "module.exports = require('acorn-jsx');",
  astro: "export { parse } from '@astrojs/compiler/sync';",
  'oxc-js': oxcReader('js'),
  'oxc-ts': oxcReader('ts'),
  svelte: "export { parse } from 'svelte/compiler';",
  'typescript-estree':
    "export { parse, simpleTraverse, TSError } from '@typescript-eslint/typescript-estree';",
  // Its build for Node brings Babel, which takes most of the time to load.
  vue: "export { baseParse, ErrorCodes, NodeTypes } from '@vue/compiler-core/dist/compiler-core.esm-bundler.js';",
});

const SETTINGS = {
  // Go's runtime would add `fs` and the compiler itself to the global object of whatever program hintkit runs in.
  astro: {
    define: { globalThis: 'goGlobals' },
    banner: {
      js: 'const goGlobals = { Array, console, crypto, Date, JSON, Object, performance, process, Uint8Array };',
    },
  },
  // Only then does it report all errors.
  vue: { define: { 'process.env.NODE_ENV': '"development"' } },
};

const adaptations = {
  name: 'adaptations',
  setup({ onLoad, onResolve }) {
    onLoad({ filter: /generated.deserialize.\w+\.js$/ }, ({ path: file }) => ({
      contents: adaptReader(readFileSync(file, 'utf8')),
    }));
    onLoad({ filter: /@astrojs.compiler.dist.node.sync\.js$/ }, ({ path: file }) => ({
      contents: readFileSync(file, 'utf8').replace(
        'new URL("../astro.wasm",import.meta.url)',
        'new URL("astro.wasm",require("node:url").pathToFileURL(__filename))',
      ),
    }));
    // acorn-jsx would bring a second acorn, which it never uses.
    onResolve({ filter: /^acorn$/ }, ({ importer }) =>
      importer.includes('acorn-jsx') ? { path: './acorn.js', external: true } : undefined,
    );
  },
};

async function bundle(name, contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    plugins: [adaptations],
    bundle: true,
    platform: 'node',
    target: 'node20',
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: 'none',
    logLevel: 'error',
    metafile: true,
    write: false,
    ...SETTINGS[name],
  });
  return { fileName: `${name}.js`, source: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

function licensesOf(inputs) {
  const folders = new Set(inputs.flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const noticesIn = (folder) =>
    readdirSync(folder)
      .filter((name) => /^(?:licen[cs]e|thirdpartynotice)/i.test(name))
      .map((name) => readFileSync(path.join(folder, name), 'utf8'));
  return [...folders]
    .sort()
    .map((folder) => [`===== ${folder.split('node_modules/').at(-1)}`, ...noticesIn(folder)].join('\n\n'))
    .join('\n\n');
}

/** A Rollup plugin. */
export const bundleParsers = {
  name: 'bundle-parsers',
  async generateBundle() {
    const bundles = await Promise.all(Object.entries(entries()).map((entry) => bundle(...entry)));
    const licenses = {
      fileName: 'LICENSES.txt',
      source: licensesOf(bundles.flatMap(({ inputs }) => inputs)),
    };
    const astro = {
      fileName: 'astro.wasm',
      source: readFileSync(require.resolve('@astrojs/compiler/astro.wasm')),
    };
    for (const { fileName, source } of [...bundles, astro, licenses])
      this.emitFile({ type: 'asset', fileName: `dist/parsers/${fileName}`, source });
  },
};
