// The protocol lets a server work only between `initialize` and `shutdown`. Its library leaves that to each server.
import {
  createConnection,
  ErrorCodes,
  Message,
  ResponseError,
  type Connection,
  type MessageStrategy,
  type MessageWriter,
} from 'vscode-languageserver/node';
import type { Channel } from './channel.ts';

type Stage = 'new' | 'running' | 'shutDown';

const REFUSALS: Record<Stage, [code: number, message: string]> = {
  new: [ErrorCodes.ServerNotInitialized, 'The server is not initialized yet.'],
  running: [ErrorCodes.InvalidRequest, 'The server is initialized already.'],
  shutDown: [ErrorCodes.InvalidRequest, 'The server has shut down.'],
};

const isDue = (method: string, stage: Stage): boolean =>
  method === 'exit' || stage === (method === 'initialize' ? 'new' : 'running');

/** A connection that refuses requests and drops notifications out of their time, and ends the process with its channel. */
export function connectOver(channel: Channel): Connection {
  const { reader, writer } = channel;
  let stage: Stage = 'new';

  const messageStrategy: MessageStrategy = {
    handleMessage(message, next) {
      if (!Message.isRequest(message) && !Message.isNotification(message)) return next(message);
      if (isDue(message.method, stage)) {
        if (message.method === 'initialize') stage = 'running';
        if (message.method === 'shutdown') stage = 'shutDown';
        return next(message);
      }
      if (!Message.isRequest(message)) return;
      const refusal = {
        jsonrpc: '2.0',
        id: message.id,
        error: new ResponseError(...REFUSALS[stage]).toJson(),
      };
      return writer.write(refusal);
    },
  };

  // A lint that is under way, or a change on disk, must not publish after the shutdown.
  const untilShutdown: MessageWriter = {
    onError: writer.onError,
    onClose: writer.onClose,
    write: (message) =>
      stage === 'shutDown' && !Message.isResponse(message) ? Promise.resolve() : writer.write(message),
    end: () => writer.end(),
    dispose: () => writer.dispose(),
  };

  channel.onEnd(() => process.exit(stage === 'shutDown' ? 0 : 1));
  return createConnection(reader, untilShutdown, { messageStrategy });
}
