import type { Schema } from '../../base/schema.ts';
import type { Node } from '../../syntax/nodes.ts';
import { memberNameOf, staticKeyOf } from '../analysis/names.ts';
import { option, positional, STRING, STRINGS } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { reasonOf, type Restriction } from './reason.ts';

interface Entry extends Restriction {
  object?: string;
  property?: string;
  allowObjects?: string[];
  allowProperties?: string[];
}

const ENTRY: Schema = {
  type: 'object',
  properties: {
    object: STRING,
    property: STRING,
    allowObjects: STRINGS,
    allowProperties: STRINGS,
    message: STRING,
  },
  requiredAny: ['object', 'property'],
};

type File = LintedFile<'W504', { properties: Entry[] }>;

function checkRead(
  place: Node,
  owner: Node | null | undefined,
  property: string | undefined,
  file: File,
): void {
  if (property === undefined) return;
  const object = owner?.type === 'Identifier' ? owner.name : undefined;
  const forbids = (entry: Entry): boolean =>
    (entry.object === undefined ? !entry.allowObjects?.includes(object!) : entry.object === object) &&
    (entry.property === undefined ? !entry.allowProperties?.includes(property) : entry.property === property);
  const { properties } = file.own;
  if (!properties.some(forbids)) return;
  // The most exact entry has the most fitting message.
  const entries = properties.filter(forbids);
  const entry = entries.find((each) => each.object && each.property) ?? entries[0]!;
  file.report('W504', place, {
    a: entry.object ? `${object}.${property}` : property,
    detail: reasonOf(entry),
  });
}

/** What a pattern takes apart, where that stands beside it. */
function sourceOf({ parent }: Node): Node | null | undefined {
  if (parent.type === 'VariableDeclarator') return parent.init;
  return parent.type === 'AssignmentExpression' || parent.type === 'AssignmentPattern'
    ? parent.right
    : undefined;
}

export default defineCheck({
  name: 'no-restricted-properties',
  group: 'opt-in',
  options: {
    properties: positional(
      option<Entry[]>(
        'Each has an `object`, a `property` or both, and may have `allowObjects`, `allowProperties` and a `message`.',
        { type: 'array', items: ENTRY },
        [],
      ),
    ),
  },
  codes: {
    W504: {
      message: "The config forbids the property '{a}'{detail}",
      why: 'A team can retire a method, or keep one such as `it.only` out of its commits.',
      example: 'var area = Math.pow(side, 2);',
      exampleOptions: [{ object: 'Math', property: 'pow', message: 'Use **.' }],
    },
  },
  visit: {
    MemberExpression: (node, file) => checkRead(node, node.object, memberNameOf(node), file),
    ObjectPattern(node, file) {
      for (const property of node.properties) checkRead(node, sourceOf(node), staticKeyOf(property), file);
    },
  },
});
