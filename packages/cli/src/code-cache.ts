// Compiling hintkit takes a third of a short run. This patches the loader, so only the bin may use it.
import { hash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const DIST = dirname(fileURLToPath(import.meta.url));

/** Inside hintkit's own folder: compiled code needs the same trust as its source, and is to go when that does. */
const FOLDER = join(DIST, '..', 'node_modules', '.cache', 'hintkit-code');

/** The large files that most runs load. */
const IS_HOT = /^[\\/](?:links|chunk-(?:main|session|linting|values)|parsers.(?:oxc-\w+|acorn))\.js$/;

const placeOf = (file: string): string =>
  join(FOLDER, `${basename(file)}-${process.version}-${process.arch}.checked`);

/** V8 checks neither the code nor its source, and crashes on a damaged file. So each starts with digests of both. */
const headerOf = (source: Buffer, compiled: Buffer): string =>
  `${hash('sha256', source, 'hex')}${hash('sha256', compiled, 'hex')}`;
const HEADER_LENGTH = 128;

function readCompiled(file: string, source: Buffer): Buffer | undefined {
  try {
    const stored = readFileSync(placeOf(file));
    const compiled = stored.subarray(HEADER_LENGTH);
    return stored.toString('latin1', 0, HEADER_LENGTH) === headerOf(source, compiled) ? compiled : undefined;
  } catch {
    return undefined;
  }
}

/** A folder that cannot be written costs the next run time, and nothing else. */
function saveCompiled(file: string, source: Buffer, script: Script): void {
  const draft = `${placeOf(file)}.${process.pid}`;
  try {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(draft, '');
  } catch {
    return;
  }
  try {
    const compiled = script.createCachedData();
    writeFileSync(draft, Buffer.concat([Buffer.from(headerOf(source, compiled)), compiled]));
    renameSync(draft, placeOf(file));
  } catch {
    rmSync(draft, { force: true });
  }
}

let isTuned = false;

/** Call it before setting a flag of V8, after which code is neither taken back nor fit to be saved. */
export function stopCodeCache(): void {
  isTuned = true;
}

export function useCodeCache(): void {
  const isPlainNode = ['bun', 'deno', 'electron', 'pnp'].every((other) => !(other in process.versions));
  // V8 takes compiled code back only under the flags that it was saved with. `hash` came with Node 20.12.
  if (!isPlainNode || process.execArgv.some((flag) => /^--(?!require)/.test(flag)) || !hash) return;
  const { extensions } = createRequire(import.meta.url);
  const loadPlainly = extensions['.js'];
  const saves: (() => void)[] = [];

  extensions['.js'] = (module, file): unknown => {
    if (isTuned || !file.startsWith(DIST) || !IS_HOT.test(file.slice(DIST.length)))
      return loadPlainly(module, file);
    const source = readFileSync(file);
    const code = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
    const script = new Script(code, { filename: file, cachedData: readCompiled(file, source) });
    // At the end, the code holds the functions that have run.
    if (script.cachedDataRejected !== false) saves.push(() => saveCompiled(file, source, script));
    const run = script.runInThisContext() as (...given: unknown[]) => void;
    return run(module.exports, createRequire(file), module, file, dirname(file));
  };
  process.on('exit', () => {
    if (!isTuned) for (const save of saves) save();
  });
}
