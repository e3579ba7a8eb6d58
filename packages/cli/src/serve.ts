import { HintkitError } from '@hintkit/engine';
import { serve, type Transport } from '@hintkit/language-server';
import type { Arguments } from './arguments.ts';

const MAX_PORT = 65_535;

/** The protocol's library reads `--clientProcessId` from the command line by itself. */
export function startServer(args: Arguments): Promise<void> {
  return serve(args.sessionOptions(), transportOf(args));
}

function transportOf(args: Arguments): Transport {
  if (args.has('node-ipc')) return 'node-ipc';
  const path = args.value('pipe');
  if (path !== undefined) return { path };
  const port = args.value('socket') ?? args.value('port');
  if (port === undefined) return 'stdio';
  if (!/^[1-9]\d*$/.test(port) || Number(port) > MAX_PORT)
    throw new HintkitError(`The port must be a number from 1 to ${MAX_PORT}, not '${port}'.`);
  return { port: Number(port) };
}
