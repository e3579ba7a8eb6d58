// Builds the playground into a static folder: the one that is named, or else dist/ beside this file.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { licenceNotices } from '../../scripts/licence-notices.mjs';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const folder = path.resolve(process.argv[2] ?? here('dist'));
const inputs = {};

/** typescript-estree imports these to find and read projects, which parsing a text never does. */
const withoutNode = {
  name: 'without-node',
  setup({ onResolve }) {
    const filter = /^(node:.*|tinyglobby|@typescript-eslint\/(project-service|tsconfig-utils))$/;
    onResolve({ filter }, () => ({ path: here('src/parsers/node-stand-in.ts') }));
  },
};

async function bundle(entry, options) {
  const { outputFiles, metafile } = await build({
    entryPoints: [here(`src/${entry}`)],
    bundle: true,
    minify: true,
    target: 'es2022',
    legalComments: 'none',
    logLevel: 'error',
    metafile: true,
    write: false,
    ...options,
  });
  for (const file of Object.keys(metafile.inputs)) if (!file.startsWith('(disabled):')) inputs[file] = {};
  return outputFiles[0].text;
}

/** A page that is opened from disk can start no worker from a file. So it gets the worker's code as text. */
async function bundleAsText(entry, options) {
  return `document.currentScript.dataset.text = ${JSON.stringify(await bundle(entry, options))};\n`;
}

const { version } = JSON.parse(readFileSync(here('../../package.json'), 'utf8'));
const files = {
  'index.html': readFileSync(here('src/index.html'), 'utf8').replace('{version}', version),
  'page.css': bundle('page/styles.css'),
  'page.js': bundle('page/main.ts'),
  'worker.js': bundleAsText('worker/main.ts'),
  'typescript.js': bundleAsText('parsers/typescript.ts', {
    plugins: [withoutNode],
    inject: [here('src/parsers/node-stand-in.ts')],
  }),
  'svelte.js': bundleAsText('parsers/svelte.ts'),
  // Only in development does it report all errors, as it does on the command line.
  'vue.js': bundleAsText('parsers/vue.ts', { define: { 'process.env.NODE_ENV': '"development"' } }),
};

mkdirSync(folder, { recursive: true });
for (const [name, contents] of Object.entries(files)) writeFileSync(path.join(folder, name), await contents);
writeFileSync(path.join(folder, 'LICENSES.txt'), licenceNotices({ inputs }));
console.log(`Open ${pathToFileURL(path.join(folder, 'index.html'))}`);
