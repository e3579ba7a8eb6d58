import { createSession, lazy, type FileResult, type SessionOptions } from '@hintkit/engine';
import { tuneFor } from './tune-v8.ts';

const consumers = lazy<typeof import('node:stream/consumers')>('node:stream/consumers');

/** Lints standard input. A `filename` turns on the look-up of its config and the ignore rules. */
export async function lintStdin(filename: string | undefined, options: SessionOptions): Promise<FileResult> {
  const session = createSession({
    ...options,
    ...(filename === undefined && { lookup: false, excludePath: false, exclude: [] }),
    // An editor's unsaved drafts would only crowd the cache, and it takes anything on stderr for a failure.
    cache: false,
    onNotice: () => {},
  });

  const name = filename ?? 'stdin';
  const contents = await consumers().buffer(process.stdin);
  tuneFor(contents.length);
  const result = session.lintSource(name, contents);
  session.flush();
  return { ...result, name };
}
