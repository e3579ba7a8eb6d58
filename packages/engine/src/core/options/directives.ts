import type { Range } from '../base/ranges.ts';
import { withoutReason } from './eslint-directives.ts';

export type DirectiveKind =
  'jshint' | 'jshint.unstable' | 'jslint' | 'globals' | 'exported' | 'members' | 'eslint-env';

export interface DirectiveItem {
  name: string;
  /** What follows the colon. */
  value: string | undefined;
}

/** A comment that speaks to the linter. */
export interface Directive extends Range {
  kind: DirectiveKind;
  /** What follows the label. */
  body: string;
  items: DirectiveItem[];
}

/** A line comment can only set options, so that prose such as "// global state" declares nothing. */
const LABEL =
  /\/(?:\*|\/(?=\s*jshint))\s*(jshint(?:\.unstable)?|jslint|globals?|exported|members?|eslint-env)\s/y;

function itemOf(text: string): DirectiveItem {
  const [name = '', value] = text.split(':').map((part) => part.trim());
  return { name, value };
}

/** In `ignore:line W033, W116` the commas part checks, not items. */
const splitItems = (body: string): string[] =>
  body
    .replace(
      /(ignore\s*:\s*(?:next-)?line)\s+[\w@][\w@/-]*(?:[\s,]+[\w@][\w@/-]*(?=\s*(?:,|$)|\s+[\w@]))*/,
      (all) => all.replaceAll(',', ' '),
    )
    .split(',');

function commentBody(text: string, { start, end }: Range): string {
  return text.slice(start + 2, text[start + 1] === '*' ? end - 2 : end);
}

function readDirective(text: string, comment: Range): Directive | undefined {
  LABEL.lastIndex = comment.start;
  const match = LABEL.exec(text);
  if (!match || LABEL.lastIndex > comment.end) return undefined;
  const label = match[1]!;
  const kind = (label === 'global' || label === 'member' ? `${label}s` : label) as DirectiveKind;
  const body = commentBody(text, comment).slice(match[0].length - 2);
  return { start: comment.start, end: comment.end, kind, body, items: splitItems(body).map(itemOf) };
}

export function readDirectives(text: string, comments: readonly Range[]): Directive[] {
  const directives: Directive[] = [];
  for (const comment of comments) {
    const directive = readDirective(text, comment);
    if (directive) directives.push(directive);
  }
  return directives;
}

const ESCAPES: Record<string, string | undefined> = {
  0: '\0',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The property that an item of `members` names. It may be written as a string. */
export function memberNamed(item: string): string {
  const quoted = /^(["'])(.*)\1$/.exec(item)?.[2];
  const unescape = (_: string, escape: string): string =>
    escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape);
  return quoted?.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|.)/gi, unescape) ?? item;
}

/**
 * Reads a comment that was probably not written for JSHint. ESLint lets spaces part globals, and a reason
 * follow them; JSLint's options and a sentence that starts with "members" are no business of ours.
 */
export function readLeniently(directive: Directive): Directive | undefined {
  const { kind, items, body } = directive;
  if (kind === 'jslint' || (kind === 'members' && items.some(({ name }) => /\s/.test(name))))
    return undefined;
  if (kind !== 'globals' && kind !== 'exported') return directive;
  const words =
    withoutReason(body)
      .replace(/\s*:\s*/g, ':')
      .match(/[^\s,]+/g) ?? [];
  return { ...directive, items: words.map((word) => itemOf(word.replace(/^(.+):off$/, '-$1'))) };
}
