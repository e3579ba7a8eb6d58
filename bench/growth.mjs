// usage: npm run bench:growth [-- SHAPE…]
// Times each shape of code at one size and at ten times that. It fails if one takes over twelve times as long.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { SHAPES } from './shapes.mjs';

const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url));
const CONFIG = {
  extends: 'hintkit:strict',
  imports: true,
  arity: true,
  unused: false,
  globals: { use: false },
};
const [FACTOR, LIMIT, RUNS] = [10, 12, 3];

function timeRun(cwd) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [BIN, '--no-cache', '--workers=1', '.'], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0 && status !== 2) throw new Error(String(stderr));
  return performance.now() - start;
}

/** From an edit to its report. */
async function timeEdit(cwd, file) {
  const watcher = spawn(process.execPath, [BIN, '--watch', '.'], { cwd });
  const round = async () => {
    while (!String(await once(watcher.stdout, 'data')).includes('Watching'));
  };
  await round();
  const start = performance.now();
  fs.appendFileSync(path.join(cwd, file), '// An edit.\n');
  await round();
  watcher.kill();
  return performance.now() - start;
}

async function quickest({ files, edited }, size) {
  const cwd = fs.mkdtempSync(path.join(tmpdir(), 'hintkit-growth-'));
  const all = { '.jshintrc': JSON.stringify(CONFIG), 'package.json': '{}', ...files(size) };
  for (const [name, text] of Object.entries(all)) fs.writeFileSync(path.join(cwd, name), text);
  const times = [];
  while (times.length < RUNS) times.push(edited ? await timeEdit(cwd, edited) : timeRun(cwd));
  fs.rmSync(cwd, { recursive: true });
  return Math.min(...times) / 1000;
}

console.log('| Shape | Size | Seconds | At ten times | Ratio |\n| --- | --: | --: | --: | --: |');
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SHAPES)) {
  const shape = SHAPES[name];
  const [small, large] = [await quickest(shape, shape.size), await quickest(shape, FACTOR * shape.size)];
  console.log(
    `| ${name} | ${shape.size} | ${small.toFixed(2)} | ${large.toFixed(2)} | ${(large / small).toFixed(1)} |`,
  );
  if (large > LIMIT * small) process.exitCode = 1;
}
