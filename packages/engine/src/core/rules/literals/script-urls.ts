import { isString, type Node, type StringLiteral } from '../../syntax/nodes.ts';
import { literalTextOf } from '../analysis/names.ts';
import { idioms, inPresets, unlessNamed, type Idioms } from '../check-options.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { constantString } from './constant-string.ts';

const LANGUAGES = new Set(['ecma', 'j', 'java', 'live', 'vb']);
const LONGEST_SCHEME = 20;

const isScriptUrl = (text: string): boolean =>
  LANGUAGES.has(/^(\w{1,4})script\s*:/i.exec(text)?.[1]?.toLowerCase() ?? '');

/** The start of what a string and those that are added to it come to; empty if none is. */
function joinedFrom(first: StringLiteral): string {
  let added: string | undefined;
  for (let left: Node = first; (added?.length ?? 0) < LONGEST_SCHEME; left = left.parent) {
    const sum: Node = left.parent;
    const right =
      sum.type === 'BinaryExpression' &&
      sum.operator === '+' &&
      sum.left === left &&
      constantString(sum.right);
    if (typeof right !== 'string') break;
    added = (added ?? '') + right;
  }
  return added === undefined ? '' : first.value + added;
}

/** Is it made a link's target, as against compared, searched for, or handed to a function that vets it? */
function isPutToUse({ value, parent }: StringLiteral, file: LintedFile): boolean {
  if (value.endsWith(':') || isTestCode(file)) return false;
  return /^(?:AssignmentExpression|JSXAttribute|VariableDeclarator)$/.test(parent.type);
}

function checkJoined(node: StringLiteral, file: LintedFile<'W050'>): void {
  if (node.parent.type === 'BinaryExpression' && isScriptUrl(joinedFrom(node)))
    file.report('W050', file.places.token(node), { range: node });
}

function checkText(node: Node, file: LintedFile<'W107', Idioms>): void {
  if (!/^javascript:/i.test(literalTextOf(node) ?? '') || node.parent.type === 'TaggedTemplateExpression')
    return;
  if (!file.own.allowIdioms || (isString(node) && isPutToUse(node, file))) file.report('W107', node);
}

export default defineCheck({
  name: 'no-script-url',
  option: 'scripturl',
  json: 'too',
  options: idioms('a URL that is not assigned, or stands in a test', unlessNamed(inPresets)),
  codes: {
    W050: {
      group: 'taste',
      message: 'These strings join into a script URL; use an event listener.',
      why: 'A `javascript:` URL runs its text as `eval` would. `scripturl` allows it.',
      example: "var link = 'java' + 'script:go()';",
    },
    W107: {
      message: 'Avoid script URLs; use an event listener.',
      why: 'A `javascript:` URL runs its text as `eval` would. `scripturl` allows it.',
      example: "var link = 'javascript:go()';",
    },
  },
  visit: {
    StringLiteral(node, file) {
      if (isScriptUrl(node.value) && (!file.own.allowIdioms || isPutToUse(node, file)))
        file.report('W107', node.end, { range: node });
      checkJoined(node, file);
    },
  },
  whenNamed: {
    visit: {
      StringLiteral(node, file) {
        checkText(node, file);
        if (!isScriptUrl(node.value)) checkJoined(node, file);
      },
      TemplateLiteral: checkText,
    },
  },
});
