import { isString, type Node } from '../../syntax/nodes.ts';
import { removeCharacter } from '../edits.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const NOT_JSON_ESCAPES: Record<string, string | undefined> = { "\\'": "\\'", '\\v': '\\v', '\\x': '\\x-' };

function checkTrailingComma(last: Node | null | undefined, file: LintedFile<'W094'>): void {
  const comma = last ? file.tokens.after(last) : -1;
  if (file.text[comma] === ',') file.report('W094', comma, { fix: () => [removeCharacter(comma)] });
}

export default defineCheck({
  name: 'valid-json',
  json: 'only',
  codes: {
    W075: {
      message: "The {a} '{b}' appears twice in this JSON object.",
      why: 'Parsers keep only one of the values.',
      example: '{ "size": 1, "size": 2 }',
    },
    W094: {
      message: 'JSON allows no comma after the last item.',
      why: 'A JSON parser refuses the text.',
      example: '[1, 2,]',
      fix: 'Removes the comma.',
    },
    W095: {
      message: "Put the key '{a}' in double quotes.",
      why: 'A JSON parser refuses the text.',
      example: '{ size: 1 }',
    },
    W096: {
      message: "The key '{a}' means something special to JavaScript.",
      why: 'Code that copies it to an object may change how that object behaves. `proto` and `iterator` allow them.',
      example: '{ "__proto__": 1 }',
    },
    W108: {
      message: 'Use double quotes in JSON.',
      why: 'A JSON parser refuses the text.',
      example: "['Ada']",
    },
    W114: {
      message: "JSON has no '{a}'.",
      why: 'A JSON parser refuses the text.',
      example: '[0xff]',
    },
  },
  visit: {
    ArrayExpression: (node, file) => checkTrailingComma(node.elements.at(-1), file),
    ObjectExpression({ properties }, file) {
      const seen = new Set<string>();
      for (const property of properties) {
        if (property.type !== 'Property') continue;
        const { key } = property;
        const name = file.tokens.valueAt(key.start);
        const { proto, iterator } = file.options;
        if (seen.has(name)) file.report('W075', key, { a: 'key', b: name });
        else if ((name === '__proto__' && !proto) || (name === '__iterator__' && !iterator))
          file.report('W096', key, { a: name });
        else seen.add(name);
        if (!isString(key)) file.report('W095', key, { a: name });
      }
      checkTrailingComma(properties.at(-1), file);
    },
    Literal(node, file) {
      const raw = file.textOf(node);
      if (raw.startsWith("'")) file.report('W108', node);
      if (/^0x/i.test(raw)) file.report('W114', node.end, { a: '0x-', range: node });
      for (const { 0: escape, index } of raw.matchAll(/\\[^]/g)) {
        const a = NOT_JSON_ESCAPES[escape];
        if (a) file.report('W114', node.start + index + 1, { a });
      }
    },
  },
});
