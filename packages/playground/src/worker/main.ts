// The worker's script. Linting runs here, so that typing never waits for it.
import { addLibraries, HintkitError, messageOf, MissingLibraryError } from '@hintkit/engine/browser';
import type { Reply, Request } from '../protocol.ts';
import { perform } from './perform.ts';

addLibraries(globalThis.parsers ?? {});

function replyTo(request: Request): Reply {
  try {
    return perform(request);
  } catch (error) {
    if (error instanceof MissingLibraryError) return { kind: 'missing-parser', library: error.library };
    return { kind: error instanceof HintkitError ? 'broken-config' : 'failure', message: messageOf(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<Request>) => postMessage(replyTo(data)));
