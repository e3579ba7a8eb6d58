import type { Transform } from 'node:stream';
import { checkSessionOptions, decode, extractScripts, type ExtractMode } from '@hintkit/engine';
import { fileStream, readContents, type File } from './files.ts';

export interface Source {
  contents: string | Buffer;
  extract?: ExtractMode;
}

const extractions = new WeakMap<File, { mode: ExtractMode; text: string; from: Buffer }>();

export function extractStream(mode: ExtractMode): Transform {
  checkSessionOptions({ extract: mode });
  return fileStream({
    async each(file, stream) {
      const bytes = await readContents(file);
      const source = bytes && decode(bytes);
      if (bytes && source) {
        const text = extractScripts(source.text, mode);
        file.jshint = { ...file.jshint, extracted: text };
        extractions.set(file, { mode, text, from: bytes });
      }
      stream.push(file);
    },
  });
}

/** What to lint of a file. Unless `extracted` was changed, that is the page, so that findings quote its lines. */
export function sourceOf(file: File, bytes: Buffer): Source {
  const extracted = file.jshint?.extracted;
  if (typeof extracted !== 'string') return { contents: bytes };
  const extraction = extractions.get(file);
  return extraction?.text === extracted && extraction.from.equals(bytes)
    ? { contents: bytes, extract: extraction.mode }
    : { contents: extracted, extract: 'never' };
}
