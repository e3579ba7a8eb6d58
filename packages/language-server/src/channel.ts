import { once } from 'node:events';
import { connect } from 'node:net';
import { HintkitError, messageOf } from '@hintkit/engine';
import {
  IPCMessageReader,
  IPCMessageWriter,
  StreamMessageReader,
  StreamMessageWriter,
  type MessageReader,
  type MessageWriter,
} from 'vscode-languageserver/node';

/** How to reach the editor. It is the editor that listens on a pipe or a port. */
export type Transport = 'stdio' | 'node-ipc' | { path: string } | { port: number };

export interface Channel {
  reader: MessageReader;
  writer: MessageWriter;
  onEnd(listener: () => void): void;
}

export async function openChannel(transport: Transport): Promise<Channel> {
  if (transport === 'stdio') return overStreams(process.stdin, process.stdout);
  if (transport === 'node-ipc') return overIpc();
  const socket = connect('port' in transport ? { ...transport, host: '127.0.0.1' } : transport);
  await once(socket, 'connect').catch((error: unknown) => {
    throw new HintkitError(`Can't reach the editor: ${messageOf(error)}.`);
  });
  return overStreams(socket, socket);
}

function overStreams(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): Channel {
  return {
    reader: new StreamMessageReader(input),
    writer: new StreamMessageWriter(output),
    onEnd: (listener) => void input.on('end', listener).on('close', listener),
  };
}

function overIpc(): Channel {
  if (!process.send) throw new HintkitError('--node-ipc needs a parent process that has opened a channel.');
  return {
    reader: new IPCMessageReader(process),
    writer: new IPCMessageWriter(process),
    onEnd: (listener) => void process.on('disconnect', listener),
  };
}
