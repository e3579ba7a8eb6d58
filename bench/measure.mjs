import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const probe = fileURLToPath(new URL('peak-memory.cjs', import.meta.url));

/**
 * Runs a program as a whole process, with its output going to a file as in CI. An exit status other than the
 * expected ones means that it did not do the work.
 */
export function runOnce({ name, script, args, env, cwd, status: expected }, dir) {
  const [outputFile, memoryFile] = ['output', 'memory'].map((file) => path.join(dir, '.bench', file));
  fs.rmSync(memoryFile, { force: true });
  const stdout = fs.openSync(outputFile, 'w');

  const start = performance.now();
  const { status, stderr, error } = spawnSync(
    process.execPath,
    ['--require', probe, path.join(dir, 'node_modules', script), ...args],
    {
      cwd: cwd ?? dir,
      env: { ...process.env, ...env, NO_COLOR: '1', PEAK_MEMORY_FILE: memoryFile },
      stdio: ['ignore', stdout, 'pipe'],
      maxBuffer: Infinity,
    },
  );
  const seconds = (performance.now() - start) / 1000;
  fs.closeSync(stdout);

  if (error) throw error;
  const output = fs.readFileSync(outputFile, 'utf8');
  if (![expected].flat().includes(status) || (status !== 0 && !output)) {
    const outcome = output ? `exited with ${status}, not ${expected}` : 'printed nothing';
    throw new Error(`${name} ${outcome}:\n${String(stderr).slice(-2000)}${output.slice(-500)}`);
  }
  const megabytes = (Number(fs.readFileSync(memoryFile, 'utf8')) * 1024) / 1e6;
  return { seconds, megabytes, output };
}

/** A shared machine's speed wanders by a fifth within seconds, so quick programs are run for this long. */
export const LEAST_SECONDS = 30;
export const LEAST_RUNS = 5;

/** Runs the programs in turn, so that a change in the machine's load falls on all alike. */
export function measure({ programs, beforeEachRun }, dir, runs) {
  const samples = programs.map(() => []);
  // The first round is not counted: it fills the disk's cache.
  const end = performance.now() + (runs === undefined ? LEAST_SECONDS * 1000 : 0);
  for (let round = 0; round <= (runs ?? LEAST_RUNS) || performance.now() < end; round += 1) {
    programs.forEach((program, index) => {
      beforeEachRun?.(dir);
      const { seconds, megabytes } = runOnce(program, dir);
      if (round > 0) samples[index].push({ seconds, megabytes });
    });
  }
  return programs.map(({ name }, index) => summarize(name, samples[index]));
}

function summarize(name, samples) {
  const times = samples.map(({ seconds }) => seconds).sort((a, b) => a - b);
  const middle = (times.length - 1) / 2;
  return {
    name,
    runs: times.length,
    median: (times[Math.floor(middle)] + times[Math.ceil(middle)]) / 2,
    fastest: times[0],
    slowest: times.at(-1),
    megabytes: Math.max(...samples.map(({ megabytes }) => megabytes)),
  };
}
