import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import path from 'node:path';
import { HintkitError } from '@hintkit/engine';

interface ExecuteOptions {
  cwd?: string;
  env: NodeJS.ProcessEnv;
  stdin?: Buffer;
  /** Collects stdout and stderr together, instead of showing them. */
  capture?: boolean;
}

export interface Outcome {
  status: number;
  output: Buffer;
}

/**
 * Runs a program to its end. Its streams are files, not pipes: it may open `/dev/stdin`, leave its input unread,
 * print any amount, or leave a server running behind it.
 */
export function execute(
  program: string,
  args: string[],
  { cwd, env, stdin, capture }: ExecuteOptions,
): Outcome {
  const input = stdin?.length ? openScratchFile(stdin, 'r') : undefined;
  const output = capture ? openScratchFile('', 'a+') : undefined;
  try {
    const { error, status, signal } = spawnSync(program, args, {
      cwd,
      env,
      stdio: [input ?? 'ignore', output ?? 'inherit', output ?? 'inherit'],
    });
    if (error) throw new HintkitError(`Can't run ${program} (${error.message}).`);
    return {
      status: signal ? 128 + constants.signals[signal] : (status ?? 1),
      output: output === undefined ? Buffer.alloc(0) : readFromStart(output),
    };
  } finally {
    for (const descriptor of [input, output]) if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The file is unlinked at once, so that an interrupted hook leaves nothing behind. */
function openScratchFile(contents: Buffer | string, flags: string): number {
  const file = path.join(tmpdir(), `hintkit-hook-${randomUUID()}`);
  writeFileSync(file, contents, { flag: 'wx', mode: 0o600 });
  const descriptor = openSync(file, flags);
  rmSync(file);
  return descriptor;
}

function readFromStart(descriptor: number): Buffer {
  const buffer = Buffer.alloc(fstatSync(descriptor).size);
  return buffer.subarray(0, readSync(descriptor, buffer, { position: 0 }));
}
