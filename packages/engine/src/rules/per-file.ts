import type { LintedFile } from '../lint/linted-file.ts';

/** Computes something about a file once, however many rules or nodes ask. */
export function perFile<Value>(compute: (file: LintedFile) => Value): (file: LintedFile) => Value {
  const known = new WeakMap<LintedFile, Value>();
  return (file) => {
    if (!known.has(file)) known.set(file, compute(file));
    return known.get(file)!;
  };
}
