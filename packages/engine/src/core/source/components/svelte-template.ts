import type { AST } from 'svelte/compiler';
import type { Range } from '../../base/ranges.ts';
import type { Markup } from '../embedded.ts';
import { Template, type Code } from './template.ts';

type Child = AST.Fragment['nodes'][number];
type Attribute = AST.RegularElement['attributes'][number];

/** Svelte's types for JavaScript's nodes leave out the offsets that they have. */
const rangeOf = (node: object): Range => ({ start: (node as Range).start, end: (node as Range).end });

const listOf = (items: (string | Range)[]): Code =>
  items.flatMap((item, index) => (index > 0 ? [',', item] : item));

const isDeclaration = ({ type }: Child): boolean => type === 'ConstTag' || type === 'DeclarationTag';

/** Writes the program of the markup of a Svelte component, in Svelte 4 or 5. */
class SvelteTemplate extends Template {
  constructor(
    file: string,
    private readonly markup: Markup,
  ) {
    super(file);
  }

  addFragment(fragment: AST.Fragment | null | undefined): void {
    const nodes = fragment?.nodes ?? [];
    const declares = nodes.some((node) => isDeclaration(node) || node.type === 'SnippetBlock');
    const closer = declares ? this.openScope([]) : '';
    for (const node of nodes) this.addNode(node);
    this.write(closer);
  }

  addAttribute(attribute: Attribute): void {
    switch (attribute.type) {
      case 'LetDirective':
        return;
      case 'StyleDirective':
      case 'Attribute': {
        const { type, value } = attribute;
        if (value === true && type === 'StyleDirective') this.addNameOf(attribute);
        for (const part of value === true ? [] : [value].flat()) this.addNode(part);
        return;
      }
      case 'BindDirective': {
        const { expression } = attribute;
        if (expression.type !== 'SequenceExpression') return this.target(rangeOf(expression));
        for (const accessor of expression.expressions) this.value(rangeOf(accessor));
        return;
      }
      case 'AnimateDirective':
      case 'TransitionDirective':
      case 'UseDirective':
        this.addNameOf(attribute);
    }
    if (attribute.expression) this.value(rangeOf(attribute.expression));
  }

  private addNode(node: Child): void {
    switch (node.type) {
      case 'Text':
        return;
      case 'Comment':
        this.markup.comments.push(rangeOf(node));
        return this.comment(node);
      case 'ConstTag': {
        // Up to the tag's brace, since a value in parentheses ends before them.
        const { start } = rangeOf(node.declaration.declarations[0].id);
        return this.write('const ', { start, end: node.end - 1 }, '\n;');
      }
      case 'DeclarationTag':
        return this.write({ start: node.start + 1, end: node.end - 1 }, '\n;');
      case 'DebugTag':
        return node.identifiers.forEach((id) => this.value(rangeOf(id)));
      case 'IfBlock':
        return this.addBranches(node);
      case 'EachBlock':
        return this.addLoop(node);
      case 'AwaitBlock':
        this.value(rangeOf(node.expression));
        this.addFragment(node.pending);
        this.addBlock(node.value ? rangeOf(node.value) : [], node.then);
        return this.addBlock(node.error ? rangeOf(node.error) : [], node.catch);
      case 'KeyBlock':
        this.value(rangeOf(node.expression));
        return this.addFragment(node.fragment);
      case 'SnippetBlock':
        return this.addSnippet(node);
      default:
        return 'attributes' in node ? this.addElement(node) : this.value(rangeOf(node.expression));
    }
  }

  private addBlock(parameters: Code, body: AST.Fragment | null): void {
    const closer = this.openScope(parameters);
    this.addFragment(body);
    this.write(closer);
  }

  private addBranches({ test, consequent, alternate }: AST.IfBlock): void {
    const closer = this.openCondition(rangeOf(test));
    this.addFragment(consequent);
    this.write(closer);
    if (!alternate) return;
    const [first] = alternate.nodes;
    const isChained = first?.type === 'IfBlock' && first.elseif;
    this.write(isChained ? 'else ' : 'else{');
    this.addFragment(alternate);
    this.write(isChained ? '' : '}');
  }

  private addLoop({ expression, context, index, key, body, fallback }: AST.EachBlock): void {
    this.value(rangeOf(expression));
    const closer = this.openScope(
      listOf([context ? rangeOf(context) : '$$value', ...(index ? [index] : [])]),
    );
    if (key) this.value(rangeOf(key));
    this.addFragment(body);
    this.write(closer);
    this.addFragment(fallback);
  }

  private addSnippet({ expression, parameters, typeParams = '', body }: AST.SnippetBlock): void {
    // Inside a component's tag it is a prop, and so is used.
    this.markup.code.push(expression.name, typeParams);
    this.write(
      'async function ',
      rangeOf(expression),
      '(',
      ...[listOf(parameters.map(rangeOf))].flat(),
      '){',
    );
    this.addFragment(body);
    this.write('}');
  }

  private addElement(element: Extract<Child, { attributes: unknown }>): void {
    const { type, name, start, attributes, fragment } = element;
    if (type === 'Component') this.value({ start: start + 1, end: start + 1 + name.length });
    if (element.type === 'SvelteComponent') this.value(rangeOf(element.expression));
    // A tag that is a plain string has no node of its own.
    if (element.type === 'SvelteElement' && element.tag.type !== 'Literal') this.value(rangeOf(element.tag));

    const given = attributes.flatMap((each) =>
      each.type === 'LetDirective' ? (each.expression ? rangeOf(each.expression) : this.nameOf(each)) : [],
    );
    // What fills a slot gets that slot's values in its own attributes too.
    const fillsSlot = attributes.some((each) => each.type === 'Attribute' && each.name === 'slot');
    if (!fillsSlot) for (const attribute of attributes) this.addAttribute(attribute);
    const closer = given.length > 0 ? this.openScope(listOf(given)) : '';
    if (fillsSlot) for (const attribute of attributes) this.addAttribute(attribute);
    this.addFragment(fragment);
    this.write(closer);
  }

  /** The `fade` of `in:fade`. */
  private nameOf({ start, name }: Range & { name: string }): Range {
    const first = this.file.indexOf(':', start) + 1;
    return { start: first, end: first + name.length };
  }

  private addNameOf(directive: Range & { name: string }): void {
    if (!directive.name.includes('-')) this.value(this.nameOf(directive));
  }
}

export function readSvelteTemplate(text: string, { fragment, options }: AST.Root, markup: Markup): Template {
  const template = new SvelteTemplate(text, markup);
  for (const attribute of options?.attributes ?? []) template.addAttribute(attribute);
  template.addFragment(fragment);
  return template;
}
