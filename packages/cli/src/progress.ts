const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** A line on a terminal's stderr that counts the files of a run, once that has taken over a second. */
export class ProgressLine {
  private readonly isWanted = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private nextDraw = Date.now() + QUIET_MS;
  private isShown = false;

  update(done: number, total: number): void {
    if (!this.isWanted || Date.now() < this.nextDraw) return;
    process.stderr.write(`${CLEAR_LINE}Linting: ${done} of ${total} files`);
    this.isShown = true;
    this.nextDraw = Date.now() + REDRAW_MS;
  }

  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
    this.isShown = false;
  }
}
