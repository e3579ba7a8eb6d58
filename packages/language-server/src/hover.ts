import { entryOf } from '@hintkit/engine';
import type { ClientCapabilities, Hover, MarkupKind, Position } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { rangeOf } from './diagnostics.ts';
import type { Problem } from './linter/protocol.ts';

interface Markup {
  strong(text: string): string;
  /** Takes the reference's text, which has code in backticks. */
  prose(text: string): string;
  code(text: string): string;
  separator: string;
}

const MARKUPS: Record<MarkupKind, Markup> = {
  markdown: {
    strong: (text) => `**${text}**`,
    prose: (text) => text,
    code: (text) => `\`\`\`js\n${text}\n\`\`\``,
    separator: '\n\n---\n\n',
  },
  plaintext: {
    strong: (text) => text,
    prose: (text) => text.replace(/`([^`]+)`/g, '$1'),
    code: (text) => text.replace(/^/gm, '    '),
    separator: '\n\n',
  },
};

/** The editor lists its formats in the order that it likes them. One that lists none is from when all was Markdown. */
export function hoverFormat({ textDocument }: ClientCapabilities): MarkupKind {
  return textDocument?.hover?.contentFormat?.find((kind) => Object.hasOwn(MARKUPS, kind)) ?? 'markdown';
}

/** Explains the problems at a place, with their entries in the reference. */
export function hoverAt(
  document: TextDocument,
  position: Position,
  problems: Problem[],
  kind: MarkupKind,
): Hover | null {
  const markup = MARKUPS[kind];
  const offset = document.offsetAt(position);
  const here = problems.filter(({ start, end }) => start <= offset && offset <= end);
  const entries = new Set(here.flatMap((problem) => explanationOf(problem, markup) ?? []));
  if (!here[0] || entries.size === 0) return null;
  return {
    range: rangeOf(document, here[0]),
    contents: { kind, value: [...entries].join(markup.separator) },
  };
}

/** Undefined for the code of a custom module. */
function explanationOf(problem: Problem, markup: Markup): string | undefined {
  const { code, rule } = problem;
  const text = entryOf(problem);
  if (!text) return undefined;
  const heading = `${markup.strong(`hintkit ${code}`)}${rule ? ` (${rule})` : ''}`;
  const example = text.example && `It reports, for example:\n\n${markup.code(text.example)}`;
  return [`${heading}: ${markup.prose(text.why)}`, example].filter(Boolean).join('\n\n');
}
