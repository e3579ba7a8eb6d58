import type { Finding } from '../../../core/base/finding.ts';
import { remember } from '../../../core/base/memo.ts';
import { entryOf, outlineOf } from '../../../core/lint/reference.ts';
import type { FindingKind } from './page-data.ts';

/** Numbers the kinds of findings. One code can serve several checks, and its severity can differ by file. */
export class KindTable {
  readonly kinds: FindingKind[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(finding: Finding): number {
    const { code, rule, severity, template } = finding;
    const entry = entryOf(finding);
    const check = rule ?? entry?.name ?? code;
    return remember(this.indexes, JSON.stringify([check, code, severity, entry?.message]), () => {
      const summary = outlineOf(entry?.message ?? template);
      return this.kinds.push({ check, code, severity, summary, why: entry?.why }) - 1;
    });
  }
}
