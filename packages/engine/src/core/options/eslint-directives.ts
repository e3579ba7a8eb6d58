/** What a comment that is meant for ESLint says. */
export interface EslintDirective {
  /** `off` is a comment that configures rules, with those that it turns off. */
  kind: 'disable' | 'enable' | 'disable-line' | 'disable-next-line' | 'off';
  /** The checks that it names. Naming none means all. */
  names: string[];
}

/** As in ESLint, a `//` comment can only speak for one line. One for oxlint can start a stretch too. */
const LABEL =
  /^(?:\/\*|\/\/(?=\s*(?:oxlint-|eslint-disable(?:-next)?-line)))\s*(?:es|ox)lint(?:-(enable|disable(?:(?:-next)?-line)?))?(?=\s|\*\/|$)/;
const TURNED_OFF = /(?<![\w@/-])([\w@/-]+)["']?\s*:\s*(?:\[\s*)?["']?(?:0|off)\b/g;

export const withoutReason = (body: string): string => body.split(/\s-{2,}(?:\s|$)/, 1)[0]!;

export function readEslintDirective(comment: string): EslintDirective | undefined {
  const match = LABEL.exec(comment);
  if (!match) return undefined;
  const body = withoutReason(comment.slice(match[0].length, comment[1] === '*' ? -2 : undefined));
  const kind = match[1] as EslintDirective['kind'] | undefined;
  if (kind) return { kind, names: body.match(/[^\s,'"]+/g) ?? [] };
  const names = Array.from(body.matchAll(TURNED_OFF), ([, name]) => name!);
  return names.length > 0 ? { kind: 'off', names } : undefined;
}
