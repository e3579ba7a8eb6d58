import type { AttributeNode, ExpressionNode, Node, TagLikeNode } from '@astrojs/compiler/types';
import { library } from '../../base/platform.ts';
import type { Range } from '../../base/ranges.ts';
import { emptyComponent, languageNamed, type Markup } from '../embedded.ts';
import { Template } from './template.ts';

const astro = library('@astrojs/compiler');

const WITHOUT_CODE = /^(?:\s|\/\/.*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)*$/;

const isText = (node: Node): boolean => node.type === 'text';

/**
 * Writes the program of an Astro component's markup. Expressions and tags nest in each other, so it is one list, in
 * which a tag within an expression is a list again.
 *
 * The parser's offsets count bytes, and many are wrong. Its texts are verbatim and in order, so each is looked up.
 */
class AstroTemplate extends Template {
  private cursor = 0;

  constructor(
    file: string,
    private readonly markup: Markup,
  ) {
    super(file);
  }

  addRoot(nodes: Node[]): void {
    // The parser puts it first, even after a comment.
    const matter = nodes.find((node) => node.type === 'frontmatter');
    if (matter) {
      this.find('---');
      const range = this.find(matter.value);
      this.markup.scripts.push({ ...range, language: 'ts', isModule: true, shares: 'all' });
    }
    this.write('void');
    this.addList(nodes);
  }

  private addList(nodes: Node[]): void {
    this.write('[');
    for (const node of nodes) this.addNode(node);
    this.write(']');
  }

  private addNode(node: Node): void {
    if (node.type === 'text') this.find(node.value.trim());
    else if (node.type === 'comment') this.addComment(node.value);
    else if (node.type === 'expression') this.addExpression(node);
    else if ('attributes' in node) this.addTag(node);
  }

  private addComment(body: string): void {
    const range = this.find(`<!--${body}-->`);
    this.markup.comments.push(range);
    this.comment(range);
  }

  private addItem(code: Range, before = '(', after = '\n),'): void {
    if (WITHOUT_CODE.test(this.file.slice(code.start, code.end))) this.write(code, '\n');
    else this.write(before, code, after);
  }

  private addExpression({ children = [] }: ExpressionNode): void {
    this.find('{');
    if (children.every(isText))
      return this.addItem(this.find(children.map((each) => ('value' in each ? each.value : '')).join('')));

    this.write('(');
    let tags: Node[] = [];
    for (const child of children) {
      const isCode = child.type === 'text' && !(tags.length > 0 && WITHOUT_CODE.test(child.value));
      if (!isCode) tags.push(child);
      else {
        if (tags.length > 0) this.addList(tags);
        tags = [];
        this.write(this.find(child.value));
      }
    }
    if (tags.length > 0) this.addList(tags);
    this.write('\n),');
  }

  private addTag({ type, name, attributes, children = [] }: TagLikeNode): void {
    const { start, end } = this.find(`<${name}`);
    if (type === 'component' && /^[\w$.]+$/.test(name)) this.addItem({ start: start + 1, end });
    for (const attribute of attributes) this.addAttribute(attribute);
    if (type === 'element' && name === 'script') return this.addScript(attributes, children);
    for (const child of children) this.addNode(child);
    // Otherwise the code after it could be found in the closing tag.
    const closing = new RegExp(`[\\s}>/]*?</${name.replace(/\W/g, '\\$&')}\\s*>`, 'y');
    closing.lastIndex = this.cursor;
    if (closing.test(this.file)) this.cursor = closing.lastIndex;
  }

  private addAttribute({ kind, name, value, raw = '' }: AttributeNode): void {
    const key = this.find(name);
    if (kind === 'shorthand' || kind === 'spread') this.addItem(key);
    else if (kind === 'template-literal') this.addItem(this.find(`\`${value}\``));
    else if (kind === 'quoted') this.find(raw);
    else if (kind === 'expression') {
      this.find('{');
      this.addItem(this.find(value));
    }
    if (kind === 'quoted' && name.startsWith('on')) this.markup.code.push(value);
  }

  /** Astro bundles a script without attributes, as TypeScript. Any other is left to the browser as it is. */
  private addScript(attributes: AttributeNode[], [body]: Node[]): void {
    if (body?.type !== 'text') return;
    const range = this.find(body.value);
    const valueOf = (wanted: string): string => attributes.find(({ name }) => name === wanted)?.value ?? '';
    const isBundled = attributes.length === 0;
    const isModule = isBundled || valueOf('type') === 'module';
    if (!isModule && languageNamed(valueOf('type') || 'js') !== 'js') return;
    // With `define:vars` it is wrapped in a function that declares them.
    const provided = valueOf('define:vars').match(/[\w$]+/g) ?? [];
    const shares = isModule || provided.length > 0 ? 'none' : 'all';
    this.markup.scripts.push({
      ...range,
      isForPage: true,
      language: isBundled ? 'ts' : 'js',
      isModule,
      shares,
      provided,
    });
  }

  /** The next place of a text. The parser makes up a few, such as an implied tag, and those are empty. */
  private find(text: string): Range {
    const start = this.file.indexOf(text, this.cursor);
    if (start === -1) return { start: this.cursor, end: this.cursor };
    return { start, end: (this.cursor = start + text.length) };
  }
}

export function readAstro(text: string): Markup {
  const component = emptyComponent('astro');
  const template = new AstroTemplate(text, component);
  template.addRoot(astro().parse(text, { position: false }).ast.children);
  component.provided = ['Astro', 'Fragment'];
  // Astro takes this type for that of its props.
  component.code.push('Props');
  component.template = template;
  return component;
}
