import { Writable } from 'node:stream';

function drained(stream: Writable): Promise<void> {
  // Whoever has replaced the stream's own `write` may never call back.
  return new Promise((resolve) => Writable.prototype.write.call(stream, '', 'utf8', () => resolve()));
}

/**
 * Resolves once all that was printed has left the process; undefined if it has already. A host that fails may
 * end the process at once, and Node then drops what a pipe had no room for.
 */
export function untilPrinted(): Promise<unknown> | undefined {
  const behind = [process.stdout, process.stderr].filter(({ writableLength }) => writableLength > 0);
  return behind.length > 0 ? Promise.all(behind.map(drained)) : undefined;
}
