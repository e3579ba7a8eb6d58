import { readFileSync } from 'node:fs';
import { writeFixed } from '../project/source-file.ts';
import type { FileResult } from '../project/types.ts';
import { statOf } from '../project/workspace.ts';
import { decode } from '../source/decode.ts';

/** Writes the fixes for contents that a host handed over, unless an earlier step of the build made them. */
export function saveFix(result: FileResult): void {
  const { path, original, fixed } = result;
  if (original === undefined || fixed === undefined || !statOf(path)?.isFile()) return;
  if (decode(readFileSync(path))?.text === original) writeFixed(result, original, fixed);
}
