// A link holds its draft after the `#`, which browsers send to no server: deflated, in base64url.
import { formatDraft, parseDraft, type Draft } from './draft.ts';

/** A short link could otherwise unpack to more than the tab has memory for. */
const MOST_BYTES = 32 * 2 ** 20;

export async function linkTo(draft: Draft): Promise<string> {
  const deflated = new Blob([formatDraft(draft)]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const hash = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return new URL(`#${hash}`, location.href).href;
}

/** Rejects if any of it is changed or missing, which the format's checksum shows. */
export async function readLink(hash: string): Promise<Draft> {
  const binary = atob(hash.slice(1).replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return parseDraft(await new Response(inflated.pipeThrough(sizeLimit())).text());
}

function sizeLimit(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, controller) {
      if ((size += chunk.length) > MOST_BYTES) throw new RangeError('The draft is too large.');
      controller.enqueue(chunk);
    },
  });
}
