import type { MessageArgument } from '../base/finding.ts';
import type { FindingList } from '../lint/finding-list.ts';
import type { Extension } from '../lint/extension.ts';
import type { LintedFile } from '../rules/linted-file.ts';
import { describeCode } from '../lint/reference.ts';
import type { Node } from '../syntax/nodes.ts';

/** `char` is the column after the token, and `from` its first. */
export interface TokenEvent {
  line: number;
  char: number;
  from: number;
  /** Of an Identifier. */
  name?: string;
  raw_name?: string;
  isProperty?: boolean;
  /** Of a String, without its quotes, or of a Number; as written. */
  value?: string;
  quote?: string;
  startLine?: number;
  startChar?: number;
  base?: number;
  isMalformed?: boolean;
}

/** What a module of `JSHINT.addModule` is given. */
export interface TokenModuleHost {
  readonly isJSON: boolean;
  getOption(name: string): unknown;
  getCache(name: string): unknown;
  setCache(name: string, value: unknown): void;
  warn(code: string, where: { line: number; char: number; data?: MessageArgument[] }): void;
  /** Listens for `Identifier`, `String` or `Number`. Several names are parted by spaces. */
  on(events: string, listener: (token: TokenEvent) => void): void;
}

export type TokenModule = (linter: TokenModuleHost) => void;

const BASES: Record<string, number> = { x: 16, o: 8, b: 2 };

function eventOf(node: Node, file: LintedFile, list: FindingList): [string, TokenEvent] | undefined {
  if (node.type !== 'Identifier' && node.type !== 'Literal') return undefined;
  const raw = file.textOf(node);
  const start = list.positionAt(node.start);
  const { line, character: char } = list.positionAt(node.end);
  const place = { line, char, from: line === start.line ? start.character : 1 };
  if (node.type === 'Identifier') {
    const isProperty =
      file.text[file.tokens.previousEnd(node.start) - 1] === '.' && node.parent.type === 'MemberExpression';
    return ['Identifier', { ...place, name: node.name, raw_name: raw, isProperty }];
  }
  if (typeof node.value === 'string') {
    const value = raw.slice(1, -1);
    return ['String', { ...place, startLine: start.line, startChar: start.character, value, quote: raw[0]! }];
  }
  if (!/^[\d.]/.test(raw)) return undefined;
  const base = BASES[raw.charAt(1).toLowerCase()] ?? (/^0[0-7]+$/.test(raw) ? 8 : 10);
  return ['Number', { ...place, value: raw, base, isMalformed: false }];
}

/** Runs modules written for `JSHINT.addModule`, which listen for tokens. */
export function playTokens(modules: readonly TokenModule[]): Extension {
  return {
    play([program]) {
      const { analysis, list } = program!;
      const { file, isJson: isJSON } = analysis;
      if (!file) return;
      const listeners: { events: string[]; listener: (token: TokenEvent) => void }[] = [];
      const cache = new Map<string, unknown>();
      let offset = 0;
      const host: TokenModuleHost = {
        isJSON,
        getOption: (name) => (Reflect.get(file.optionsAt(offset), name) as unknown) || null,
        getCache: (name) => cache.get(name),
        setCache: (name, value) => void cache.set(name, value),
        on: (events, listener) => void listeners.push({ events: events.split(' '), listener }),
        warn(code, { line, char, data: [a, b, c, d] = [] }) {
          const { start, end } = list.lines.rangeOf(line);
          const { name: rule = code, message: template = `The check ${code} failed.` } =
            describeCode(code) ?? {};
          list.add({
            rule,
            code,
            template,
            offset: Math.min(start + Math.max(char - 1, 0), end),
            character: char,
            a,
            b,
            c,
            d,
          });
        },
      };
      for (const setup of modules) setup(host);
      for (const node of file.tree.nodes.all) {
        const [name, token] = eventOf(node, file, list) ?? [];
        offset = node.start;
        for (const { events, listener } of listeners)
          if (name && token && events.includes(name)) listener(token);
      }
    },
  };
}
