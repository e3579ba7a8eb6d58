import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { buildSync } from 'esbuild';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';
import { browserBuild } from './scripts/browser-build.mjs';
import { bundleParsers } from './scripts/bundle-parsers.mjs';
import { createChunker } from './scripts/chunks.mjs';
import { jshintPaths } from './scripts/jshint-paths.mjs';

const jshintReporters = ['default', 'unix', 'checkstyle', 'jslint_xml', 'non_error'];

/** What users import. Each is built with its types. */
const publicEntries = {
  'dist/index': 'packages/engine/src/public-api.ts',
  'dist/gulp': 'packages/gulp-plugin/src/index.ts',
  'dist/webpack': 'packages/webpack-loader/src/index.ts',
  'dist/rollup': 'packages/rollup-plugin/src/index.ts',
  'dist/hooks': 'packages/git-hooks/src/public-api.ts',
  'dist/src/cli': 'packages/cli/src/jshint-cli.ts',
  'dist/src/messages': 'packages/cli/src/jshint-messages.ts',
  'dist/src/options': 'packages/cli/src/jshint-options.ts',
  'dist/src/vars': 'packages/cli/src/jshint-vars.ts',
  ...Object.fromEntries(
    jshintReporters.map((name) => [`dist/src/reporters/${name}`, `packages/cli/src/reporters/${name}.ts`]),
  ),
};

/** What Node or a host starts by its path. */
const programEntries = {
  'dist/bin': 'packages/cli/src/bin.ts',
  'dist/ant': 'packages/ant-task/src/bin.ts',
  'dist/hook-runner': 'packages/git-hooks/src/runner.ts',
  'dist/editor-linter': 'packages/language-server/src/linter/program.ts',
  'dist/worker': 'packages/engine/src/run/threads/worker.ts',
  'dist/large-stack': 'packages/engine/src/run/threads/large-stack-program.ts',
  'dist/eslint-process': 'packages/engine/src/project/eslint/child/program.ts',
  'dist/eslint-relay': 'packages/engine/src/project/eslint/relay.ts',
  'dist/overwrite': 'packages/engine/src/files/overwrite-program.ts',
  'tasks/jshint': 'packages/grunt-task/src/index.ts',
};

/** What the engine loads with `lazy()`, so that only a run that needs it pays for it. */
const lazyEntries = {
  'dist/command-line': 'packages/cli/src/command-line.ts',
  'dist/core': 'packages/engine/src/run/core-entry.ts',
  'dist/templates': 'packages/engine/src/core/lint/templates/index.ts',
  'dist/links': 'packages/engine/src/run/links/linker.ts',
  'dist/eslint-linter': 'packages/engine/src/run/eslint/eslint-linter.ts',
  'dist/plain-formats': 'packages/engine/src/reports/plain-formats.ts',
  'dist/html-report': 'packages/engine/src/reports/html-report.ts',
  'dist/sarif': 'packages/engine/src/reports/formats/sarif.ts',
};

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const installed = Object.keys({ ...dependencies, ...optionalDependencies });
// Only their types are imported.
const HOSTS = ['eslint', 'grunt', 'gulp', 'rollup', 'webpack'];
const external = (id) =>
  id.startsWith('node:') ||
  HOSTS.includes(id) ||
  installed.some((name) => id === name || id.startsWith(`${name}/`));

function hashSources() {
  const hash = createHash('sha256').update(readFileSync('package-lock.json'));
  const files = readdirSync('packages/engine/src', { recursive: true }).filter((file) =>
    file.endsWith('.ts'),
  );
  for (const file of files.sort()) hash.update(readFileSync(path.join('packages/engine/src', file)));
  return hash.digest('hex').slice(0, 16);
}

const clean = {
  name: 'clean',
  renderStart: () =>
    ['bin', 'dist', 'src', 'tasks', 'webpack'].forEach((dir) =>
      rmSync(dir, { recursive: true, force: true }),
    ),
};

/** `import text from './file?bundle'` gives a script or a style sheet, bundled for a browser, as a string. */
const browserBundles = {
  name: 'browser-bundles',
  resolveId: (id, importer) =>
    id.endsWith('?bundle') ? `\0${path.resolve(path.dirname(importer), id)}` : null,
  load(id) {
    if (!id.endsWith('?bundle')) return null;
    const entryPoints = [id.slice(1, -'?bundle'.length)];
    const { outputFiles } = buildSync({ entryPoints, bundle: true, minify: true, write: false });
    return `export default ${JSON.stringify(outputFiles[0].text)};`;
  },
};

/** Names the properties of an exported function in the form that Node reads, so that `import { reporter }` works. */
const namedExports = {
  name: 'named-exports',
  renderChunk(code) {
    const exported = /^module\.exports = (\w+);$/m.exec(code)?.[1];
    const names = exported ? code.match(new RegExp(`(?<=^${exported}\\.)\\w+(?= = )`, 'gm')) : null;
    return names && `${code}\n0 && (module.exports = { ${names.join(', ')} });`;
  },
};

/** A default export is built as `module.exports`, so its types say `export =` and hold the other types within it. */
const exportAssignments = {
  name: 'export-assignments',
  // After the dts plugin, which is what writes the `export type` line.
  renderChunk: {
    order: 'post',
    handler: (code) =>
      code.replace(
        /^export \{ (\w+) as default \};(?:\n(export type \{.*\};))?/m,
        (_, name, types) =>
          `${types ? `declare namespace ${name} {\n    ${types}\n}\n` : ''}export = ${name};`,
      ),
  },
};

// One CommonJS build serves `require` and `import` alike, so that no program holds two engines.
const code = {
  input: { ...publicEntries, ...programEntries, ...lazyEntries },
  external,
  // Otherwise an entry would load all that the engine's entry exports, whether it uses it or not.
  treeshake: { moduleSideEffects: (id) => /platform[\\/]node\.ts$/.test(id) },
  plugins: [
    clean,
    browserBundles,
    nodeResolve(),
    json({ preferConst: true }),
    esbuild({ target: 'node20', define: { SOURCE_HASH: JSON.stringify(hashSources()) } }),
    namedExports,
    bundleParsers,
    browserBuild(),
    jshintPaths(Object.keys(publicEntries)),
  ],
  output: {
    dir: '.',
    format: 'cjs',
    exports: 'auto',
    generatedCode: { preset: 'es2015', symbols: false },
    hoistTransitiveImports: false,
    manualChunks: createChunker(),
    onlyExplicitManualChunks: true,
    // Chunks sit beside the entries, so `import.meta.url` is in dist/ wherever the code lands.
    chunkFileNames: 'dist/chunk-[name].js',
  },
};

const types = {
  input: { ...publicEntries, 'dist/browser': 'packages/engine/src/browser/index.ts' },
  external,
  plugins: [json(), nodeResolve(), dts(), exportAssignments],
  output: {
    dir: '.',
    entryFileNames: ({ name }) => (name === 'dist/browser' ? '[name].d.mts' : '[name].d.ts'),
    chunkFileNames: 'dist/types-[name].d.ts',
  },
};

export default process.env.NO_TYPES ? code : [code, types];
