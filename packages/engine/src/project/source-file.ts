import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { HintkitError } from '../errors.ts';
import { MAX_SOURCE_BYTES } from '../lint/limits.ts';
import { decode, encode } from '../source/decode.ts';
import { writeFileAtomically } from './atomic-write.ts';
import type { Entry } from './select/walk.ts';
import { fileError } from './workspace.ts';

/** A file's bytes; or, without reading them, their number if that is past the limit. */
export function readSource({ path, name }: Entry): Buffer | number {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const { size } = fstatSync(descriptor);
    if (size > MAX_SOURCE_BYTES) return size;
    // `readFileSync` asks for the size again. It is needed for a pipe, which has none, and after a short read.
    const bytes = Buffer.allocUnsafe(size);
    return size > 0 && readSync(descriptor, bytes, 0, size, 0) === size ? bytes : readFileSync(descriptor);
  } catch (error) {
    throw fileError('open', name, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Replaces a file's text, in the encoding that it has, provided that nothing else would be lost. */
export function writeFixed(file: Entry, original: string, fixed: string): void {
  const bytes = readSource(file);
  const source = typeof bytes === 'number' ? undefined : decode(bytes);
  // Two links to one file lead here twice.
  if (source?.text === fixed) return;
  if (typeof bytes === 'number' || source?.text !== original) {
    throw new HintkitError(`Can't fix ${file.name}: it changed while it was linted.`);
  }
  if (!encode(original, source.encoding).equals(bytes)) {
    throw new HintkitError(
      `Can't fix ${file.name}: some of its bytes are not valid ${source.encoding.name}.`,
    );
  }
  writeFileAtomically(file.path, encode(fixed, source.encoding));
}
