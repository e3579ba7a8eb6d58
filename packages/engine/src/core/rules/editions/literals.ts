import type { Node } from '../../syntax/nodes.ts';
import { regexFault, skeletonOf, type Regex } from '../literals/regex-features.ts';
import { defineRule } from '../rule.ts';
import { gate, GATE_CODES, type GatedFile } from './gate.ts';

const FLAGS: [flag: string, edition: number, feature: string][] = [
  ['y', 6, 'Sticky RegExp flag'],
  ['u', 6, 'Unicode RegExp flag'],
  ['s', 9, 'DotAll RegExp flag'],
  ['d', 13, 'RegExp match indices'],
  ['v', 15, 'Unicode sets RegExp flag'],
];

function gateRegex(node: Node, regex: Regex, file: GatedFile): void {
  const { pattern, flags } = regex;
  if (flags.includes('u') && /\\p\{/i.test(pattern.replaceAll('\\\\', '')))
    gate(file, 9, 'Unicode property escape', node);
  for (const [flag, edition, feature] of FLAGS) if (flags.includes(flag)) gate(file, edition, feature, node);
  if (!/\(\?[^:=!]/.test(pattern)) return;

  const skeleton = skeletonOf(pattern);
  const hasNames = /\(\?<[^=!]/.test(skeleton);
  // JSHint lets these two pass in any edition.
  if (file.options.modern && hasNames) gate(file, 9, 'RegExp named groups', node);
  if (file.options.modern && /\(\?<[=!]/.test(skeleton)) gate(file, 9, 'RegExp lookbehind', node);
  const hasModifiers = /\(\?[-ims]+:/.test(skeleton);
  if (
    (hasModifiers || hasNames) &&
    file.options.edition < 16 &&
    regexFault(regex, 2024) &&
    !regexFault(regex)
  ) {
    gate(file, 16, hasModifiers ? 'RegExp modifiers' : 'duplicate RegExp group names', node);
  }
}

function gateNumber(node: Node, raw: string, file: GatedFile): void {
  if (!/[bon_]/i.test(raw)) return;
  if (/^0b/i.test(raw)) gate(file, 6, 'Binary integer literal', node);
  if (/^0o/i.test(raw)) gate(file, 6, 'Octal integer literal', node);
  if (raw.endsWith('n')) gate(file, 11, 'BigInt', node);
  if (raw.includes('_')) gate(file, 12, 'numeric separators', node);
}

export default defineRule({
  appliesTo: (options) => options.edition < 16,
  codes: GATE_CODES,
  visit: {
    StringLiteral(node, file) {
      if (file.options.edition < 6 && /\\u\{/.test(file.textOf(node).replaceAll('\\\\', '')))
        gate(file, 6, 'code point escapes', node);
    },
    NumberLiteral(node, file) {
      if (node.end - node.start > 1) gateNumber(node, file.textOf(node), file);
    },
    RegExpLiteral: (node, file) => gateRegex(node, node.regex, file),
    TemplateLiteral(node, file) {
      const hasBadEscape = node.quasis.some(({ value }) => value.cooked === null);
      if (hasBadEscape && file.options.modern) gate(file, 9, 'invalid escapes in tagged templates', node);
    },
  },
});
