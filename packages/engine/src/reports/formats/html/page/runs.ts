// How recorded runs are counted and compared.
import type { TrendPoint } from '../page-data.ts';

/** Baselined findings are still in the code, so moving them into a baseline changes nothing here. */
export function findingsAt({ errors, warnings, infos, baselined = 0 }: TrendPoint): number {
  return errors + warnings + infos + baselined;
}

/** Of a run without a count, it is unknown whether the baseline that a later run has was already there. */
export function areComparable(earlier: TrendPoint, later: TrendPoint): boolean {
  return earlier.baselined !== undefined || !later.baselined;
}
