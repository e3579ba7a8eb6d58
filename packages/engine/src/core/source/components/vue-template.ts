import type { DirectiveNode, ElementNode, Node, TemplateChildNode } from '@vue/compiler-core';
import { library } from '../../base/platform.ts';
import type { Range } from '../../base/ranges.ts';
import type { Markup } from '../embedded.ts';
import type { Copied } from '../generated.ts';
import { Template } from './template.ts';

export const vue = library('@vue/compiler-core');

export const isElement = (node: TemplateChildNode): node is ElementNode =>
  node.type === vue().NodeTypes.ELEMENT;
export const rangeOf = ({ loc }: Pick<Node, 'loc'>): Range => ({
  start: loc.start.offset,
  end: loc.end.offset,
});

const isDirective = (prop: ElementNode['props'][number]): prop is DirectiveNode =>
  prop.type === vue().NodeTypes.DIRECTIVE;

/** The plain attributes whose value names something in a script. */
const NAMING_ATTRIBUTE = /^(?:ref|is)$/;
/** A prop may have the name of a keyword, and an expression may be that name alone. */
const KEYWORD =
  /^\s*(?:case|class|default|delete|enum|export|for|in|new|package|private|public|static|switch)\s*$/;
const LOOP = /^(\s*\(?)([^]*?)\)?\s+(?:in|of)\s+(?=\S)/;
/** A handler that is a function, as against the statements of one. */
const HANDLER =
  /^\s*(?:[\p{ID_Continue}$]+(?:\s*[?!]?\.\s*[\p{ID_Continue}$]+|(?:\?\.)?\[[^]*\]|!)*(?:\s+as\s[^]*)?\s*$|(?:async\s*)?(?:function\b|(?:\([^]*\)|[\w$]+)\s*(?::[^=]+)?=>))/u;
const ENTITY = /&(?:amp|lt|gt|quot|apos|#39|#34);/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#34': '"' };
/** What has to be stepped over to find a `|` at an expression's top level. */
const BEFORE_FILTER =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\[^])*`|(?<![\w$)\]]\s*)\/(?:[^/\\\n]|\\.)+\/|\|[|=]|[|()[\]{}]/g;

/** Writes the program of a Vue template, in Vue 2 or 3. */
class VueTemplate extends Template {
  constructor(
    file: string,
    private readonly markup: Markup,
  ) {
    super(file);
  }

  /** Does not recurse, since unclosed tags nest without limit. */
  addNodes(nodes: readonly TemplateChildNode[]): void {
    const { COMMENT, INTERPOLATION } = vue().NodeTypes;
    const waiting: (TemplateChildNode | (() => void))[] = nodes.toReversed();
    for (let node; (node = waiting.pop());) {
      if (typeof node === 'function') node();
      else if (node.type === INTERPOLATION) this.addValue(rangeOf(node.content));
      else if (node.type === COMMENT) this.addComment(rangeOf(node));
      else if (isElement(node)) {
        waiting.push(this.open(node));
        // Such children belong to the component of the tag.
        const isInline = node.props.some(({ name }) => name === 'inline-template');
        if (!isInline) for (const child of node.children.toReversed()) waiting.push(child);
      }
    }
  }

  addComment(range: Range): void {
    const followsBranch = this.branchEnd === this.text.length;
    this.markup.comments.push(range);
    this.comment(range);
    if (followsBranch) this.branchEnd = this.text.length;
  }

  /** Where the last `v-if` or `v-else-if` ended, to which an `else` can be joined. */
  private branchEnd = -1;

  /** Returns what closes the element. */
  private open({ tag, props }: ElementNode): () => void {
    this.markup.code.push(tag);
    const directives = props.filter(isDirective);
    const named = (...names: string[]): DirectiveNode | undefined =>
      directives.find(({ name, exp }) => exp && names.includes(name));
    const [loop, branch, slot] = [named('for'), named('if', 'else-if'), named('slot')];
    const closers: string[] = [];

    if (loop) closers.push(this.openLoop(rangeOf(loop.exp!)));
    for (const prop of props) {
      if (isDirective(prop) || !prop.value) continue;
      const { name, value } = prop;
      if (NAMING_ATTRIBUTE.test(name)) this.markup.code.push(value.content);
      if (name === 'slot-scope' || (name === 'scope' && tag === 'template')) {
        const start = this.file.indexOf(value.content, value.loc.start.offset);
        closers.push(this.openScope({ start, end: start + value.content.length }));
      }
    }
    const isBareBranch = branch && closers.length === 0;
    if (branch?.name === 'else-if' && this.branchEnd === this.text.length) this.write('else ');
    if (branch) closers.push(this.openCondition(this.decoded(rangeOf(branch.exp!))));
    for (const directive of directives) this.addDirective(directive);
    if (slot) closers.push(this.openScope(this.decoded(rangeOf(slot.exp!))));

    return () => {
      this.write(...closers.reverse());
      if (isBareBranch) this.branchEnd = this.text.length;
    };
  }

  private openLoop({ start, end }: Range): string {
    const [head, before = '', aliases = ''] = LOOP.exec(this.file.slice(start, end)) ?? [];
    if (head === undefined) {
      this.markup.fault ??= { offset: start, description: "v-for needs the form 'item in items'" };
      return '';
    }
    this.value(this.decoded({ start: start + head.length, end }));
    const first = start + before.length;
    // Vue lets an alias be left out, as in `(, index)`.
    const hole = /^\s*,/.test(aliases) ? '$$value' : '';
    return this.openScope([hole, ...this.decoded({ start: first, end: first + aliases.length })]);
  }

  private addDirective({ name, arg, exp }: DirectiveNode): void {
    const argument = arg && rangeOf(arg);
    const isDynamic = argument && this.file[argument.start] === '[';
    if (isDynamic) this.value({ start: argument.start + 1, end: argument.end - 1 });
    this.markup.code.push(`v-${name}`);
    if (!exp) {
      if (name === 'bind' && argument && !isDynamic) this.addShorthand(argument);
      return;
    }
    const range = rangeOf(exp);
    if (name === 'model') this.target(this.decoded(range));
    else if (name === 'on' && arg && !HANDLER.test(exp.loc.source)) this.statements(this.decoded(range));
    else if (!/^(?:for|if|else-if|slot)$/.test(name)) this.addValue(range);
  }

  /** `:user-id` stands for `:user-id="userId"`. */
  private addShorthand(range: Range): void {
    const text = this.file
      .slice(range.start, range.end)
      .replace(/-(.)/g, (_, next: string) => next.toUpperCase());
    if (/^[\w$]+$/.test(text) && !KEYWORD.test(text)) this.value({ ...range, text });
    else this.markup.code.push(text);
  }

  /** A filter of Vue 2, as in `price | format(2)`, has a name from another list. */
  private addValue(range: Range): void {
    if (KEYWORD.test(this.file.slice(range.start, range.end))) return;
    const [value, ...filters] = this.splitAtFilters(range);
    if (this.file.slice(value!.start, value!.end).trim() === '' && filters.length === 0) return;
    this.value(this.decoded(value!));
    for (const { start, end } of filters) {
      const [name] = /^\s*[\w$-]+\s*(?=\(|$)/.exec(this.file.slice(start, end)) ?? [''];
      this.markup.code.push(name);
      this.value([name && '$$filter', ...this.decoded({ start: start + name.length, end })]);
    }
  }

  private splitAtFilters({ start, end }: Range): Range[] {
    const text = this.file.slice(start, end);
    const parts = [{ start, end }];
    let depth = 0;
    for (const { 0: mark, index } of text.includes('|') ? text.matchAll(BEFORE_FILTER) : []) {
      if ('([{'.includes(mark)) depth++;
      else if (')]}'.includes(mark)) depth--;
      else if (mark === '|' && depth === 0) {
        parts.at(-1)!.end = start + index;
        parts.push({ start: start + index + 1, end });
      }
    }
    return parts;
  }

  /** With its entities, such as `&amp;`, as the characters that they stand for. */
  private decoded({ start, end }: Range): Copied[] {
    const text = this.file.slice(start, end);
    const parts: Copied[] = [{ start, end }];
    for (const { 0: entity, index } of text.includes('&') ? text.matchAll(ENTITY) : []) {
      const [from, to] = [start + index, start + index + entity.length];
      parts.at(-1)!.end = from;
      parts.push({ start: from, end: to, text: ENTITIES[entity.slice(1, -1)] ?? "'" }, { start: to, end });
    }
    return parts;
  }
}

/** `nodes` are a component's own comments, and the children of its template. */
export function readVueTemplate(text: string, nodes: readonly TemplateChildNode[], markup: Markup): Template {
  const template = new VueTemplate(text, markup);
  template.addNodes(nodes);
  return template;
}
