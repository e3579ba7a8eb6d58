import type { AttributeNode, CompilerError, ElementNode, TemplateChildNode } from '@vue/compiler-core';
import { reportsOf, type Report } from '../base/codes.ts';
import { library } from '../base/platform.ts';
import type { Range } from '../base/ranges.ts';
import { languageNamed, markupProblem, unlintedScript, type Markup } from './embedded.ts';

const vue = library('@vue/compiler-core');

const VOID_TAG = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
/** The plain attributes whose value names something in a script. */
const NAMING_ATTRIBUTE = /^(?:ref|generic|is)$/;
const STYLE_BINDING = /v-bind\s*\((?:[^()]|\([^()]*\))*\)/g;

const isElement = (node: TemplateChildNode): node is ElementNode => node.type === vue().NodeTypes.ELEMENT;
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

/** Does not recurse, since unclosed tags nest without limit. */
function addTemplateCode(code: string[], blocks: readonly ElementNode[]): void {
  const waiting: TemplateChildNode[] = [...blocks];
  for (let node; (node = waiting.pop());) {
    if (node.type === vue().NodeTypes.INTERPOLATION) code.push(node.loc.source);
    if (!isElement(node)) continue;
    if (!node.innerLoc) code.push(node.tag);
    for (const prop of node.props) {
      if (!isAttribute(prop)) code.push(prop.loc.source);
      else if (NAMING_ATTRIBUTE.test(prop.name)) code.push(prop.value?.content ?? '');
    }
    for (const child of node.children) waiting.push(child);
  }
}

/** The attribute that names a block's language, with its value. */
function languageAttributeOf(block: ElementNode): [name: string, value: string] | undefined {
  const lang = attributeOf(block, 'lang');
  const type = attributeOf(block, 'type');
  if (lang) return ['lang', lang];
  return type && type !== 'module' ? ['type', type] : undefined;
}

function addScript(component: Markup, block: ElementNode, text: string): void {
  const range = contentsOf(block);
  const [a, b] = languageAttributeOf(block) ?? ['lang', 'js'];
  const language = languageNamed(b);
  if (language) {
    const shares = attributeOf(block, 'setup') === undefined ? 'all' : 'imports';
    component.scripts.push({ ...range, language, isModule: true, shares });
  } else if (text.slice(range.start, range.end).trim() !== '') {
    const tag = startTagOf(block);
    component.skipped.push(range);
    component.problems.push(reportsOf(unlintedScript)('W210', tag.start, { a, b, range: tag }));
  }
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

export function readComponent(text: string): Markup {
  const errors: CompilerError[] = [];
  const root = vue().baseParse(text, {
    parseMode: 'sfc',
    comments: true,
    decodeEntities: (raw) => raw,
    isVoidTag: (tag) => VOID_TAG.test(tag),
    onError: (error) => errors.push(error),
    onWarn: () => {},
  });
  const blocks = root.children.filter(isElement);
  const comments = root.children
    .filter(({ type }) => type === vue().NodeTypes.COMMENT)
    .map(({ loc }) => ({ start: loc.start.offset, end: loc.end.offset }));
  const component: Markup = { kind: 'component', scripts: [], code: [], skipped: [], comments, problems: [] };
  addTemplateCode(component.code, blocks);

  const unclosed = findUnclosed(blocks, errors, text);
  if (unclosed) {
    component.skipped.push({ start: unclosed.range.start, end: text.length });
    component.problems.push(...hiddenScriptProblem(unclosed, text));
  }
  for (const block of blocks) {
    if (block.loc.start.offset === unclosed?.range.start) break;
    const { start, end } = contentsOf(block);
    const contents = text.slice(start, end);
    if (block.tag === 'script') addScript(component, block, text);
    else if (block.tag === 'style') component.code.push(contents.match(STYLE_BINDING)?.join(' ') ?? '');
    else if (block.tag === 'template' && (attributeOf(block, 'lang') || 'html') !== 'html')
      component.code.push(contents);
  }
  return component;
}
