import type { Level } from '../base/finding.ts';

/** What the `rules` of a config say, with each check under its own name. */
export class NamedChecks {
  /** By code or name. A later entry outranks an earlier one. */
  private readonly levels = new Map<string, { turn: number; level: Level | 'off' }>();
  /** By name. */
  readonly options = new Map<string, Record<string, unknown>>();
  private turns = 0;

  setLevel(target: string, level: Level | 'off'): void {
    this.levels.set(target, { turn: this.turns++, level });
  }

  /** Is there an entry under this very name or code, and not one that turns it off? */
  has(target: string): boolean {
    return (this.levels.get(target)?.level ?? 'off') !== 'off';
  }

  levelOf(name: string, code: string): Level | 'off' | undefined {
    const [byName, byCode] = [this.levels.get(name), this.levels.get(code)];
    return (byName && byCode && byCode.turn > byName.turn ? byCode : (byName ?? byCode))?.level;
  }
}
