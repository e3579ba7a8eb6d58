import { statOf } from '../../files/disk.ts';

/** Longer than a tick of the clock from which file systems take their times. */
const TICK_MS = 50;
/** FAT and older file systems count in whole seconds, or in twos. */
const COARSE_TICK_MS = 2100;

/**
 * Stands for a file's contents without reading them: no edit keeps its size, its inode and both its times,
 * since no program can set the time of the last change. But two edits within one tick may get the same times,
 * so a file that has only just changed gets no stamp. Take it before reading the file, or give a time before that.
 */
export function stampOf(path: string, now = Date.now()): string | undefined {
  const stats = statOf(path);
  if (!stats?.isFile()) return undefined;
  const { size, ino, mtimeMs, ctimeMs } = stats;
  // Where the time of the last change is not kept, as on FAT, that of the creation stands in for it.
  if (ctimeMs < mtimeMs) return undefined;
  const tick = ctimeMs % 1000 === 0 ? COARSE_TICK_MS : TICK_MS;
  return ctimeMs < now - tick ? `${size} ${ino} ${mtimeMs} ${ctimeMs}` : undefined;
}
