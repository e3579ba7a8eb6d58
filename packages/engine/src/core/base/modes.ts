// These are asked of a config as it is written too, before its options are settled.

export function isModern({ modern, esversion }: { modern?: unknown; esversion?: unknown }): boolean {
  return Boolean(modern ?? esversion === 'latest');
}

/** Do the names that a project and its frameworks supply count as defined? */
export function detects(values: { detect?: unknown; modern?: unknown; esversion?: unknown }): boolean {
  return Boolean(values.detect ?? isModern(values));
}
