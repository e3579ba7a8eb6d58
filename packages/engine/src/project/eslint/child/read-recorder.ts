import childProcess from 'node:child_process';
import fs from 'node:fs';
import nodeModule from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import threads from 'node:worker_threads';
import { isInstalled, stateOf, type Read, type ReadKind } from '../reads.ts';

/** The functions of `fs`, less their `Sync`, by what they reveal. */
const READERS: [ReadKind, string[]][] = [
  ['contents', ['readFile', 'open']],
  ['kind', ['stat', 'lstat', 'exists', 'access', 'realpath']],
  ['entries', ['readdir', 'opendir']],
];

const STARTERS = ['spawn', 'spawnSync', 'exec', 'execSync', 'execFile', 'execFileSync', 'fork'];

/** Calls `observe` before each call of a function or class, which otherwise stays as it is. */
function spyOn(owner: object, name: string, observe: (first: unknown) => void): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  const spy = new Proxy(original, {
    apply: (target, self, args): unknown => (observe(args[0]), Reflect.apply(target, self, args)),
    construct: (target, args, heir): object => (
      observe(args[0]),
      Reflect.construct(target, args, heir) as object
    ),
  });
  Reflect.set(owner, name, spy);
}

/**
 * Records what the code in this process reads. No rule declares that it looks at other files, so this is how the
 * cache and the watchers know. It patches Node's modules, and so is only for a process of hintkit's own.
 */
export class ReadRecorder {
  /** Native code, a thread or another program has run, and what those read is not known. */
  isIncomplete = false;
  private readonly seen = new Set<string>();
  private unreported: Read[] = [];
  private isProbing = false;
  private isLinting = false;

  constructor() {
    for (const [kind, names] of READERS) {
      const observe = (path: unknown): void => this.addPath(kind, path);
      for (const name of names) {
        for (const owner of [fs, fs.promises]) spyOn(owner, name, observe);
        spyOn(fs, `${name}Sync`, observe);
      }
    }
    const giveUp = (): void => void (this.isIncomplete = true);
    for (const name of STARTERS) spyOn(childProcess, name, giveUp);
    spyOn(threads, 'Worker', giveUp);
    spyOn(process, 'dlopen', giveUp);
    nodeModule.syncBuiltinESMExports();

    process.env = new Proxy(process.env, {
      get: (env, name): unknown => {
        if (typeof name === 'string') this.add('variable', name);
        return Reflect.get(env, name);
      },
      // What the process sets for itself says nothing of the next one.
      set: (env, name, value): boolean => (
        this.seen.add(`variable ${String(name)}`),
        Reflect.set(env, name, value)
      ),
    });
  }

  add(kind: ReadKind, subject: string): void {
    const key = `${kind} ${subject}`;
    if (this.isProbing || this.seen.has(key)) return;
    this.seen.add(key);
    this.isProbing = true;
    this.unreported.push([kind, subject, stateOf(kind, subject), this.isLinting]);
    this.isProbing = false;
  }

  async whileLinting<Value>(lint: () => Promise<Value>): Promise<Value> {
    this.isLinting = true;
    try {
      return await lint();
    } finally {
      this.isLinting = false;
    }
  }

  /** What has been read since the last call. */
  take(): Read[] {
    return this.unreported.splice(0);
  }

  private addPath(kind: ReadKind, given: unknown): void {
    const name = given instanceof URL && given.protocol === 'file:' ? fileURLToPath(given) : given;
    if (this.isProbing || (typeof name !== 'string' && !Buffer.isBuffer(name))) return;
    const path = resolve(String(name));
    // Resolvers try thousands of paths among the packages. The package manager's own record stands for them.
    if (kind === 'contents' || !isInstalled(path)) this.add(kind, path);
  }
}
