// Builds the project in the working folder with Rollup or Vite, and prints what each build reported.
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const [host, mode] = process.argv.slice(2);
const bundler = await import(host);
const { default: config } = await import(pathToFileURL(path.resolve('rollup.config.mjs')));

const warnings = [];
const onwarn = (warning) => warnings.push({ ...warning, message: warning.message });

function report(error) {
  console.log('BUILD', JSON.stringify({ warnings: warnings.splice(0), error: error?.message }));
}

function onEvent({ code, error, result }) {
  if (code === 'BUNDLE_END' || code === 'ERROR') report(error);
  return result?.close();
}

const vite = {
  configFile: false,
  logLevel: 'silent',
  plugins: config.plugins,
  build: { rolldownOptions: { input: config.input, onwarn }, watch: mode === 'watch' ? {} : null },
};

if (mode === 'watch') {
  (host === 'vite' ? await bundler.build(vite) : bundler.watch({ ...config, onwarn })).on('event', onEvent);
} else {
  await (host === 'vite' ? bundler.build(vite) : bundler.rollup({ ...config, onwarn })).then(
    () => report(),
    report,
  );
}
