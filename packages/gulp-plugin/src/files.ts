import { Readable, Transform, type TransformCallback } from 'node:stream';
import {
  readBytesIfAny,
  type FailureOptions,
  type FileResult,
  type JshintError,
  type JshintFileData,
  type JshintResult,
  type LintOptions,
} from '@hintkit/engine';
import { toPluginError } from './errors.ts';

/** `file.jshint`. */
export interface Annotation {
  success?: boolean;
  errorCount?: number;
  results?: JshintResult[];
  /** One entry, worked out when it is first read. Only on a file with findings. */
  data?: JshintFileData[];
  /** The lint options, without `globals`. Only on a file with findings. */
  opt?: LintOptions;
  /** The text to lint in place of the contents. */
  extracted?: string;
  /** Set this to have reporters skip the file. */
  ignored?: boolean;
}

/** What the plugin uses of a vinyl file, of any version. */
export interface File {
  path: string;
  base: string;
  contents: Buffer | NodeJS.ReadableStream | null;
  /** Set by `gulp.src(globs, { sourcemaps: true })` and by gulp-sourcemaps. */
  sourceMap?: { mappings?: string };
  /** Set by watchers whose stream never ends. */
  event?: string;
  jshint?: Annotation;
  /** What the lint step leaves for reporters. It is a function so that `file.clone()` does not copy it all. */
  _hintkit?: () => { result: FileResult; failure: FailureOptions; errors: JshintError[] };
}

interface Steps {
  each(file: File, stream: Transform): void | Promise<void>;
  end?(stream: Transform): void | Promise<void>;
}

/** An object stream whose steps push the files on by themselves. What they throw becomes its error. */
export function fileStream(steps: Steps): Transform {
  const stream: Transform = new Transform({
    objectMode: true,
    transform: (file: File, _encoding, done) => settle(() => steps.each(file, stream), done),
    flush: (done) => settle(() => steps.end?.(stream), done),
  });
  return stream.on('pipe', (source: object) => keepErrorsLoud(stream, source));
}

/** Gulp runs tasks in a domain, which makes every promise dear, so a step that needs none gets none. */
function settle(step: () => void | Promise<void>, done: TransformCallback): void {
  let pending: void | Promise<void>;
  try {
    pending = step();
  } catch (error) {
    return process.nextTick(done, toPluginError(error));
  }
  if (!pending) return done();
  // Leaving the promise chain keeps what later listeners throw from turning into a rejection.
  pending.then(
    () => process.nextTick(done),
    (error: unknown) => process.nextTick(done, toPluginError(error)),
  );
}

/**
 * Gulp 5's streams come from streamx, whose `pipe` has just added listeners that take over the destination's
 * errors, and drop them if the source has ended. Without those, an error fails the task as it does in gulp 4.
 */
function keepErrorsLoud(stream: Transform, source: object): void {
  if (!('_duplexState' in source)) return;
  for (const event of ['error', 'close']) {
    const listener = stream.listeners(event).at(-1);
    if (listener) stream.off(event, listener as () => void);
  }
}

/** A file's bytes, or undefined if it has none. Streamed contents are read, and replaced by an unread copy. */
export async function readContents(file: File): Promise<Buffer | undefined> {
  const { contents } = file;
  if (!contents || Buffer.isBuffer(contents)) return contents ?? undefined;

  const chunks: Buffer[] = [];
  await new Promise((resolve, reject) => {
    contents.on('data', (chunk: Buffer | string) => chunks.push(Buffer.from(chunk)));
    contents.on('end', resolve).on('error', reject).resume();
  });
  const bytes = Buffer.concat(chunks);
  replaceContents(file, bytes);
  return bytes;
}

const REPLACEMENT_CHARACTER = Buffer.from('\uFFFD');

/** Gulp 5 reads every file as UTF-8, which garbles one in another encoding. This gives its bytes back. */
export function asOnDisk(file: File, bytes: Buffer): Buffer {
  const stored = bytes.includes(REPLACEMENT_CHARACTER) && readBytesIfAny(file.path);
  return stored && new TextDecoder().decode(stored) === new TextDecoder().decode(bytes) ? stored : bytes;
}

export function replaceContents(file: File, bytes: Buffer): void {
  file.contents = Buffer.isBuffer(file.contents) ? bytes : Readable.from([bytes], { objectMode: false });
}
