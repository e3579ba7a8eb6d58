import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const ENGINE = fileURLToPath(new URL('../packages/engine/src', import.meta.url));

const MODULES = [
  'base/platform',
  'options/config-keys',
  'options/table',
  'options/presets',
  'lint/adopt-rule',
  'lint/registry',
  'lint/lint-text',
  'lint/reference',
  '../../../cli/src/flags',
];

/** The tables of options, codes and flags, which the built package keeps to itself, and its `lintText`. */
export async function loadTables() {
  const folder = mkdtempSync(path.join(tmpdir(), 'hintkit-tables-'));
  const outfile = path.join(folder, 'tables.mjs');
  const contents = MODULES.map((name) => `export * from './core/${name}.ts';`).join('');
  try {
    await build({
      stdin: { contents, resolveDir: ENGINE },
      bundle: true,
      format: 'esm',
      platform: 'node',
      outfile,
    });
    const engine = await import(pathToFileURL(outfile));
    engine.runOn({ load: createRequire(import.meta.url) });
    return engine;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
