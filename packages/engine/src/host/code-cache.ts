import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { compilingEagerly, untuned } from './v8-flags.ts';

const DIST = dirname(fileURLToPath(import.meta.url));

/** Inside hintkit's own folder: compiled code needs the same trust as its source, and is to go when that does. */
const FOLDER = join(DIST, '..', 'node_modules', '.cache', 'hintkit-code');

/** The files that most runs load. */
const IS_HOT = /^[\\/](?:command-line|links|chunk-(?:main|session|linting)|parsers.(?:oxc-\w+|acorn))\.js$/;

/** Memory that is new to the process is slow, so the files are all read through this. */
const scratch = Buffer.allocUnsafeSlow(1280 * 1024);

/** A file's bytes between two texts of ASCII. They hold only until the next call. */
function borrow(path: string, before = '', after = ''): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const length = before.length + fstatSync(descriptor).size + after.length;
    const bytes = length > scratch.length ? Buffer.allocUnsafeSlow(length) : scratch;
    let end = bytes.write(before);
    for (let count; (count = readSync(descriptor, bytes, end, length - after.length - end, null)) > 0;)
      end += count;
    return bytes.subarray(0, end + bytes.write(after, end));
  } finally {
    closeSync(descriptor);
  }
}

interface Source {
  file: string;
  /** Its text as a function. */
  code: string;
  /** Ends its compiled code, since V8 itself only compares the length of the source. */
  trailer: string;
}

function readSource(file: string): Source {
  const { size, ino, ctimeMs } = statSync(file);
  const code = borrow(
    file,
    '(function (exports, require, module, __filename, __dirname) {',
    '\n})',
  ).toString();
  return { file, code, trailer: `\n${size} ${ino} ${ctimeMs}` };
}

/** V8 refuses code that was compiled under other flags, so a host that is started with some keeps its own. */
const VARIANT = `${process.version}-${process.arch}${process.execArgv.length > 0 || process.env.NODE_OPTIONS ? '-flags' : ''}`;

const placeOf = (file: string): string => join(FOLDER, `${basename(file)}-${VARIANT}`);

function readCompiled({ file, trailer }: Source): Buffer | undefined {
  try {
    const stored = borrow(placeOf(file));
    const split = stored.length - trailer.length;
    return stored.toString('latin1', split) === trailer ? stored.subarray(0, split) : undefined;
  } catch {
    return undefined;
  }
}

/** Saves every function, since the next run may have other options than this one. */
function saveCompiled({ file, code, trailer }: Source): void {
  const draft = `${placeOf(file)}.${process.pid}`;
  // Where the folder cannot be written, this fails before any time has gone into compiling.
  writeFileSync(draft, '');
  const script = compilingEagerly(() => new Script(code, { filename: file }));
  writeFileSync(draft, Buffer.concat([untuned(() => script.createCachedData()), Buffer.from(trailer)]));
  renameSync(draft, placeOf(file));
}

let isInUse = false;

/** Keeps the code that hintkit loads from now on compiled between runs. Compiling takes a sixth of a run over one file. */
export function useCodeCache(): void {
  if (isInUse) return;
  isInUse = true;
  const require = createRequire(import.meta.url);
  const uncached: Source[] = [];
  const loadPlainly = require.extensions['.js'];
  require.extensions['.js'] = (module, file): unknown => {
    if (!file.startsWith(DIST) || !IS_HOT.test(file.slice(DIST.length))) return loadPlainly(module, file);
    const source = readSource(file);
    const cachedData = readCompiled(source);
    const script = untuned(() => new Script(source.code, { filename: file, cachedData }));
    if (script.cachedDataRejected !== false) uncached.push(source);
    const run = script.runInThisContext() as (...given: unknown[]) => void;
    return run(module.exports, createRequire(file), module, file, dirname(file));
  };
  process.on('exit', () => {
    try {
      if (uncached.length > 0) mkdirSync(FOLDER, { recursive: true });
      uncached.forEach(saveCompiled);
    } catch {
      // The next run compiles again.
    }
  });
}
