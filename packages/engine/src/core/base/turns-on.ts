/** Does a config's `rules` turn on a check whose key matches? It tells that without loading the checks. */
export function turnsOn(rules: unknown, key: RegExp): boolean {
  return Object.entries(rules ?? {}).some(
    ([name, setting]) => key.test(name) && !['off', 0].includes([setting].flat()[0] as string),
  );
}
