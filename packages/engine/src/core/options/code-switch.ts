import type { NamedChecks } from './named-checks.ts';

/** What configs and directives can name. */
export interface KnownChecks {
  /** The name of the check that goes by this name, if it can be switched off. */
  nameOf: (written: string) => string | undefined;
  /** Reads the value of `rules`. Each fault is a sentence. */
  readRules: (rules: unknown, hasModules: boolean) => { named: NamedChecks; faults: string[] };
  /** Custom checks run too, and those may have any code. */
  hasModules: boolean;
}

/** Reads `-W033`, `+W033` or `-semi`. Errors cannot be switched by their codes, but those of custom checks can. */
export function switchOf(
  key: string,
  { nameOf, hasModules }: KnownChecks,
): { target: string; isOn: boolean } | undefined {
  if (!/^[-+]\S+$/.test(key)) return undefined;
  const written = key.slice(1);
  const isCode = /^W\d{3}$/.test(written) || (hasModules && !/^E0\d\d$/.test(written));
  const target = nameOf(written) ?? (isCode ? written : undefined);
  return target === undefined ? undefined : { target, isOn: key.startsWith('+') };
}

/** Is it one of the warnings that JSHint lacks? */
export const isOwnCode = (code: string): boolean => /^W[2-9]\d\d$/.test(code);
