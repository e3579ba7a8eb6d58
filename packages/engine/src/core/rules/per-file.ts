import type { LintedFile } from './linted-file.ts';

let slots = 0;

/** Computes something about a file once, however many rules or nodes ask. */
export function perFile<Value extends NonNullable<unknown>>(
  compute: (file: LintedFile) => Value,
): (file: LintedFile) => Value {
  const slot = slots++;
  return (file) => (file.computed[slot] ??= compute(file)) as Value;
}
