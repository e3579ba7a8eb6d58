// Razor has no closing marks: where a tag ends follows from the C# in it, and markup and code nest in each other.
import { skip } from '../scan.ts';
import { anyOf, BLOCK_COMMENT, bracketMatcher, outlineOf } from '../server-code.ts';
import { stepsInBraces } from '../statements.ts';
import { escape } from '../syntaxes.ts';
import { PRINTS, SILENT, type Language, type Meaning, type Tag } from '../tag.ts';

const COMMENT = /@\*[^]*?(?:\*@|$)/y;
const LITERALS = anyOf(
  COMMENT,
  /(?:@\$?|\$@)"(?:[^"]|"")*"/,
  /\$"(?:[^"\\{\r\n]|\\.|\{\{|\{[^{}]*\})*"/,
  /"(?:[^"\\\r\n]|\\.)*"/,
  /'(?:[^'\\\r\n]|\\\w+|\\.)'/,
  BLOCK_COMMENT,
  /(?<!:)\/\/.*/,
);
const closeParenthesis = bracketMatcher('()', LITERALS);
const closeIndex = bracketMatcher('[]', LITERALS);

/** An `@` between two words belongs to a mail address. */
const TRANSITION = /(?<![a-zA-Z\d])@|@(?![a-zA-Z\d])/;
const STATEMENT =
  /@(?:(?:if|for|foreach|while|switch|using|lock)\s*\(|helper\s|(?:(?:try|do|functions|code)\s*)?\{)/y;
const DIRECTIVE = /@(?:model|using|inject|inherits|namespace|page|addTagHelper|implements)[ \t].*/y;
const SECTION = /@section\s+\w+\s*\{/y;
const NAME = /(?:await\s+)?[\p{L}_][\p{L}\d_]*/uy;
const MEMBER = /[?!]?\.[\p{L}_][\p{L}\d_]*|[?!](?=\[)/uy;
const CONTINUATION = /\s*(?:else|catch|finally)\b/y;
const REST_OF_DO = /\s*while\s*\(.*\)\s*;/y;
const IN_CODE = anyOf(LITERALS, /[{}();:]|@:|@(?=[a-zA-Z_(])|@?<(?=[a-zA-Z])/);
const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;

function matchFrom(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Each method reads something from an offset on, and returns where that ends. */
class Reader {
  readonly tags: Tag[] = [];

  constructor(private readonly text: string) {}

  /** What starts at an `@` in markup. */
  transition(at: number): number {
    const { text } = this;
    if (text[at + 1] === '@') return this.add(at, at + 1, SILENT) + 1;
    if (skip(STATEMENT, text, at) > at) return this.code(at);
    const silentEnd = Math.max(skip(COMMENT, text, at), skip(DIRECTIVE, text, at));
    if (silentEnd > at) return this.add(at, silentEnd, SILENT);
    const body = skip(SECTION, text, at);
    return body > at ? this.section(at, body) : this.expression(at);
  }

  /** `@(a + b)`, or `@a.b(c)[d]` as far as that goes. */
  private expression(at: number): number {
    const { text } = this;
    const isExplicit = text[at + 1] === '(';
    let end = isExplicit ? (closeParenthesis(text, at + 2) ?? at + 1) : skip(NAME, text, at + 1);
    if (end === at + 1) return end;
    for (let last = -1; !isExplicit && end > last;) {
      last = end;
      const close = text[end] === '(' ? closeParenthesis : text[end] === '[' ? closeIndex : undefined;
      end = close ? (close(text, end + 1) ?? end) : skip(MEMBER, text, end);
    }
    return this.add(at, end, PRINTS);
  }

  /** A statement with all its blocks. The code between the markup in it makes the tags. */
  private code(at: number): number {
    const { text } = this;
    let start = at;
    let offset = at + 1;
    let depth = 0;
    for (let match; (match = matchFrom(IN_CODE, text, offset));) {
      const { 0: token, index } = match;
      const startsStatement = text.slice(offset, index).trim() === '';
      offset = index + token.length;
      if (token === '(') offset = closeParenthesis(text, offset) ?? offset;
      else if (token === '{') depth++;
      else if (token === '}' && --depth <= 0 && skip(CONTINUATION, text, offset) === offset)
        return this.addCode(start, text.startsWith('@do', at) ? skip(REST_OF_DO, text, offset) : offset);
      else if (/^(?:@:?|@?<)$/.test(token) && (startsStatement || token === '@<')) {
        this.addCode(start, token === '@<' ? index + 1 : index);
        start = offset = this.output(token, index);
      }
    }
    return this.addCode(start, text.length);
  }

  /** What is output from within code. */
  private output(token: string, at: number): number {
    if (token === '@') return this.transition(at);
    if (token !== '@:') return this.element(at + token.length - 1);
    return this.markup(this.add(at, at + 2, SILENT), /\n/, () => true).end;
  }

  private element(at: number): number {
    const name = this.text.slice(at + 1, skip(/[\w:-]+/y, this.text, at + 1));
    const isText = this.text.startsWith('<text>', at);
    const startTag = isText
      ? { mark: '>', end: this.add(at, at + '<text>'.length, SILENT) }
      : this.startTag(at);
    if (startTag.mark !== '>' || VOID_ELEMENT.test(name)) return startTag.end;
    // A script does not nest, whatever its strings hold.
    const marks = new RegExp(name === 'script' ? '</script>' : `</${name}\\s*>|<${name}(?=[\\s>])`);
    let depth = 1;
    const { mark, end } = this.markup(
      startTag.end,
      marks,
      (each) => (depth += each[1] === '/' ? -1 : 1) === 0,
    );
    return isText && mark ? this.add(end - mark.length, end, SILENT) : end;
  }

  /** A quoted value may hold both a `>` and code. */
  private startTag(at: number): { mark: string; end: number } {
    let quote: string | undefined;
    return this.markup(at, /=\s*["']|["']|\/?>/, (mark) => {
      if (quote) quote = mark.endsWith(quote) ? undefined : quote;
      else if (mark.startsWith('=')) quote = mark.at(-1);
      else return mark.endsWith('>');
      return false;
    });
  }

  private section(at: number, body: number): number {
    this.add(at, body, { opens: { name: 'section', kind: 'choice' } });
    let depth = 1;
    let isInScript = false;
    const { mark, end } = this.markup(body, /[{}]|<\/?script\b/, (each) => {
      if (each.length > 1) isInScript = each[1] !== '/';
      else if (!isInScript) depth += each === '{' ? 1 : -1;
      return depth === 0;
    });
    return mark ? this.add(end - 1, end, { closes: 'section' }) : end;
  }

  /** Up to the first match of `marks` that is the last. At the end of the text, `mark` is empty. */
  private markup(
    from: number,
    marks: RegExp,
    isLast: (mark: string) => boolean,
  ): { mark: string; end: number } {
    const tokens = anyOf(TRANSITION, marks);
    for (let match; (match = matchFrom(tokens, this.text, from));) {
      const { 0: mark, index } = match;
      from = mark === '@' ? this.transition(index) : index + mark.length;
      if (mark !== '@' && isLast(mark)) return { mark, end: from };
    }
    return { mark: '', end: this.text.length };
  }

  private add(start: number, end: number, meaning: Meaning): number {
    this.tags.push({ ...meaning, start, end });
    return end;
  }

  private addCode(start: number, end: number): number {
    const outline = outlineOf(this.text.slice(start, end), LITERALS);
    if (start < end)
      for (const tag of stepsInBraces(outline).toTags({ start, end }, SILENT)) this.tags.push(tag);
    return end;
  }
}

export const razor: Language = {
  syntaxes: [
    escape(/@@/),
    {
      opener: TRANSITION,
      read(text, { start }) {
        const reader = new Reader(text);
        reader.transition(start);
        return reader.tags;
      },
    },
  ],
};
