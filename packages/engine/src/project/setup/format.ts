import { isObject } from '../../core/base/is-object.ts';
import type { Section } from './propose.ts';

const LONGEST_INLINE = 80;

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isObject(value) || Object.keys(value).length === 0) return JSON.stringify(value);
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${JSON.stringify(key)}: ${inline(item)}`)
    .join(', ')} }`;
}

/** As people write a config: a key on each line, and a short list, such as a rule's level and options, on one. */
function formatEntries(value: object, indent: string): string {
  const entries = Object.entries(value).map(([key, item]: [string, unknown]) => {
    const start = Array.isArray(value) ? indent : `${indent}${JSON.stringify(key)}: `;
    const short = inline(item);
    if (!isObject(item) || short.length <= (Array.isArray(item) || Array.isArray(value) ? LONGEST_INLINE : 2))
      return start + short;
    return `${start}${short[0]}\n${formatEntries(item, `${indent}  `)}\n${indent}${short.at(-1)}`;
  });
  return entries.join(',\n');
}

export function formatConfig(sections: Section[]): string {
  const blocks = sections.map(([comment, options]) => `  // ${comment}\n${formatEntries(options, '  ')}`);
  return `{\n${blocks.join(',\n\n')}\n}\n`;
}

export function formatIgnores(groups: [comment: string, patterns: string[]][]): string {
  const header =
    '# Files that are not linted: one pattern on a line, from this folder. "!" takes files back in.\n';
  const blocks = groups.map(([comment, patterns]) => `\n# ${comment}\n${patterns.join('\n')}\n`);
  return `${header}node_modules/\n${blocks.join('')}`;
}
