import type { AttributeNode, CompilerError, ElementNode, TemplateChildNode } from '@vue/compiler-core';
import type { Report } from '../../base/codes.ts';
import type { Range } from '../../base/ranges.ts';
import { addScript, emptyComponent, markupProblem, type Markup, type ScriptBlock } from '../embedded.ts';
import { isElement, readVueTemplate, vue } from './vue-template.ts';

const MACROS = [
  'defineEmits',
  'defineExpose',
  'defineModel',
  'defineOptions',
  'defineProps',
  'defineSlots',
  'withDefaults',
];

const VOID_TAG = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
/** The parser fails on Vue 2's `v-bind.sync="object"`, so it is shown another modifier. */
const OBJECT_SYNC = /(\sv-bind(?:\.\w+)*?\.)sync/g;
const STYLE_BINDING = /v-bind\s*\((?:[^()]|\([^()]*\))*\)/g;

const isAttribute = (prop: ElementNode['props'][number]): prop is AttributeNode =>
  prop.type === vue().NodeTypes.ATTRIBUTE;

/** The value of a plain attribute, which is empty where only its name is written. */
function attributeOf({ props }: ElementNode, name: string): string | undefined {
  const found = props.filter(isAttribute).find((attribute) => attribute.name === name);
  return found && (found.value?.content ?? '');
}

function contentsOf({ innerLoc, loc }: ElementNode): Range {
  return { start: (innerLoc?.start ?? loc.end).offset, end: (innerLoc ?? loc).end.offset };
}

function startTagOf(block: ElementNode): Range {
  return { start: block.loc.start.offset, end: contentsOf(block).start };
}

function scriptOf(block: ElementNode): ScriptBlock {
  const isSetup = (attributeOf(block, 'setup') ?? attributeOf(block, 'vapor')) !== undefined;
  return {
    ...contentsOf(block),
    tag: startTagOf(block),
    attributes: { lang: attributeOf(block, 'lang'), type: attributeOf(block, 'type') },
    shares: isSetup ? 'imports' : 'all',
    provided: isSetup ? MACROS : [],
  };
}

/** What runs on to the end of the text for want of a closing mark, as a message calls it. */
function findUnclosed(
  blocks: readonly ElementNode[],
  errors: readonly CompilerError[],
  text: string,
): { name: string; range: Range } | undefined {
  const { X_MISSING_END_TAG, EOF_IN_COMMENT, EOF_IN_TAG } = vue().ErrorCodes;
  const last = blocks.at(-1);
  if (
    last &&
    errors.some(({ code, loc }) => code === X_MISSING_END_TAG && loc?.start.offset === last.loc.start.offset)
  )
    return { name: `<${last.tag}>`, range: startTagOf(last) };
  const error = errors.find(({ code }) => code === EOF_IN_COMMENT || code === EOF_IN_TAG);
  if (!error) return undefined;
  const [name, opener] = error.code === EOF_IN_COMMENT ? ['comment', '<!--'] : ['tag', '<'];
  const from = last?.loc.end.offset ?? 0;
  const start = text.indexOf(opener, Math.max(from, name === 'comment' ? text.lastIndexOf('-->') : from));
  return { name, range: { start, end: start + opener.length } };
}

/** Faults in a template are for Vue to report, unless they hide a script. */
function hiddenScriptProblem({ name, range }: { name: string; range: Range }, text: string): Report[] {
  return text.includes('<script', range.start)
    ? [markupProblem('E084', range.start, { a: name, range })]
    : [];
}

/** Returns the nodes that it adds to the template. */
function readBlock(block: ElementNode, component: Markup, text: string): TemplateChildNode[] {
  const { start, end } = contentsOf(block);
  const has = (name: string): boolean => attributeOf(block, name) !== undefined;
  if (block.tag === 'script') {
    addScript(component, scriptOf(block), text);
    component.code.push(attributeOf(block, 'generic') ?? '');
    component.hasOtherNames ||= has('src');
  } else if (block.tag === 'style') {
    component.code.push(text.slice(start, end).match(STYLE_BINDING)?.join(' ') ?? '');
  } else if (block.tag === 'template') {
    component.hasOtherNames ||= has('functional');
    if ((attributeOf(block, 'lang') || 'html') === 'html') return block.children;
    component.code.push(text.slice(start, end));
  }
  return [];
}

export function readVue(text: string): Markup {
  const errors: CompilerError[] = [];
  const root = vue().baseParse(text.replace(OBJECT_SYNC, '$1SYNC'), {
    parseMode: 'sfc',
    comments: true,
    decodeEntities: (raw) => raw,
    isVoidTag: (tag) => VOID_TAG.test(tag),
    onError: (error) => errors.push(error),
    onWarn: () => {},
  });
  const blocks = root.children.filter(isElement);
  const component = emptyComponent('vue');
  const unclosed = findUnclosed(blocks, errors, text);
  if (unclosed) {
    component.skipped.push({ start: unclosed.range.start, end: text.length });
    component.problems.push(...hiddenScriptProblem(unclosed, text));
  }

  const shown: TemplateChildNode[][] = [];
  for (const node of root.children) {
    if (node.loc.start.offset === unclosed?.range.start) break;
    if (isElement(node)) shown.push(readBlock(node, component, text));
    else if (node.type === vue().NodeTypes.COMMENT) shown.push([node]);
  }
  component.template = readVueTemplate(text, shown.flat(), component);
  return component;
}
