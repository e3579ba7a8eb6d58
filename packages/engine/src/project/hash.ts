import { lazy } from '../lazy.ts';

const crypto = lazy<typeof import('node:crypto')>('node:crypto');

/** A digest of some contents, short enough to store for every file. */
export function digest(...parts: (string | Uint8Array)[]): string {
  const hash = crypto().createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('base64url').slice(0, 27);
}

/** Spreads names evenly over the unsigned 32-bit numbers (FNV-1a), alike on every machine. */
export function scatter(name: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index += 1)
    hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 16)) >>> 0;
}
