// Native code that outgrows its stack kills the process, and oxc-parser sets itself no limit. So a text is
// measured first. The measure errs upward, and gives up wherever only a parser could tell code from text.
import { endOf, endOfComment, endOfString, endsOperand, MARKS, startsStatement } from './rough-tokens.ts';

/** The build turns an enum into plain numbers only within its own file, which the loop below needs to be fast. */
enum Kind {
  Word,
  Space,
  Break,
  Link,
  Operator,
  Open,
  Close,
  Quote,
  Backtick,
  Slash,
  Comma,
  Semicolon,
  Less,
  Greater,
}

/** Of each byte. */
const KINDS = new Uint8Array(256);
for (const name of Object.keys(MARKS) as (keyof typeof MARKS)[]) {
  for (const character of MARKS[name]) KINDS[character.charCodeAt(0)] = Kind[name];
}

/** The stack that a token can take, in units of 160 bytes: a link in a chain, and any other token. */
const LINK = 1;
const LEVEL = 16;
/** Each `async` in a row doubles oxc-parser's time, so few may nest. */
const ASYNC = 40 * LEVEL;
/** About 2 MB, half of a worker thread's stack. */
const LIMIT = 800 * LEVEL;
const UNKNOWN = LIMIT + 1;

const REGEX = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\//y;
const TEMPLATE_TEXT = /(?:[^`\\$]+|\\[^]|\$(?!\{))*/y;
const TAG_TEXT = /(?:[^"'{}<>/]+|"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\/)*/y;
const JSX_TEXT = /[^{}<>]*/y;
const END_OF_ELEMENT = /(?:\/\s*|<\/[^<>/]*)>/y;
const TYPE_ARGUMENTS = /(?<=\w)<(?:[^<>{}`/]|<[\w\s.,|]{1,40}>){1,60}>/y;
/** `<T,>` and `<T extends U>`; and `<T>(`, which may also start an element. */
const TYPE_PARAMETERS = /<\s*(?:const\s+)?(?:[\w$]+\s*(?:[,=]|extends\s+[^=>/\s])|([A-Z]\w*)>\s*\()/y;

/** The methods that are named after a construct read it from `at` on, and return the most stack that it can take. */
class Measure {
  at = 0;
  tokens = 0;

  constructor(
    private readonly text: string,
    /** The same text, since bytes are faster to read. */
    private readonly bytes: Uint8Array,
    private readonly jsx: boolean,
  ) {}

  /**
   * Code up to the bracket that closes it: its longest run of tokens that may nest, plus its deepest part.
   * This loop meets every token of a run, so its state is in variables.
   */
  code(depth: number): number {
    if (depth > LIMIT) return UNKNOWN;
    const { text, bytes } = this;
    const { length } = text;
    let { at } = this;
    let run = 0;
    let longestRun = 0;
    let deepest = 0;
    let openAngles = 0;
    let lastKind = Kind.Open;
    let lastEnd = at;
    let earlierEnd = at;
    let isOnNewLine = false;

    while (at < length) {
      const start = at++;
      const byte = bytes[start]!;
      const kind: Kind = KINDS[byte]!;
      if (kind === Kind.Space) continue;
      let part = 0;
      switch (kind) {
        case Kind.Break:
          isOnNewLine = true;
          continue;
        case Kind.Word:
          while (at < length && KINDS[bytes[at]!] === Kind.Word) at++;
          // An `else` takes up a statement that seemed to have ended.
          if (at - start === 4 && byte === 101 && text.startsWith('else', start)) run = longestRun;
          else if (run > 8 * LEVEL && startsStatement(text, start, lastEnd, earlierEnd, isOnNewLine))
            run = openAngles = 0;
          if (at - start === 5 && byte === 97 && text.startsWith('async', start)) run += ASYNC;
          else if (lastKind !== Kind.Link) run += LEVEL;
          break;
        case Kind.Link: {
          const isUpdate = (byte === 43 || byte === 45) && bytes[at] === byte;
          // `-->` may start a comment.
          if (isUpdate && bytes[++at] === 62) return UNKNOWN;
          const isUnary = isUpdate || byte === 33;
          run += isUnary ? LEVEL : LINK;
          // `!`, `++` and `--` can stand on either side of an operand, and tell nothing about what follows.
          if (isUnary && !isOnNewLine) continue;
          break;
        }
        case Kind.Open:
          this.at = at;
          part = LEVEL + this.code(depth + LEVEL);
          break;
        case Kind.Close:
          this.at = at;
          return depth === 0 ? UNKNOWN : Math.max(run, longestRun) + deepest;
        case Kind.Quote:
          at = endOfString(bytes, start);
          break;
        case Kind.Backtick:
          this.at = at;
          part = this.template(depth + LEVEL);
          break;
        case Kind.Semicolon:
        case Kind.Comma:
          if (run > longestRun) longestRun = run;
          if (kind === Kind.Semicolon || openAngles === 0) run = openAngles = 0;
          break;
        case Kind.Slash:
          if (bytes[at] === 47 || bytes[at] === 42) {
            at = endOfComment(text, start);
            continue;
          }
          at = this.endOfSlash(start, endsOperand(text, lastEnd, earlierEnd), isOnNewLine);
          run += LINK;
          break;
        case Kind.Less: {
          const opensElement = this.opensElement(start, lastEnd, earlierEnd);
          if (opensElement === undefined) return UNKNOWN;
          this.at = at;
          if (opensElement) part = this.element(depth + LEVEL);
          else openAngles++;
          run += LEVEL;
          break;
        }
        case Kind.Greater:
          if (openAngles > 0 && bytes[start - 1] !== 61) openAngles--;
          run += LINK;
          break;
        default:
          run += LEVEL;
      }
      if (part > 0) {
        if (part > LIMIT) return UNKNOWN;
        if (part > deepest) deepest = part;
        at = this.at;
        run += LINK;
      }
      if (run > longestRun) longestRun = run;
      this.tokens++;
      lastKind = kind;
      earlierEnd = lastEnd;
      lastEnd = at;
      isOnNewLine = false;
    }
    return depth > 0 || at > length ? UNKNOWN : Math.max(run, longestRun) + deepest;
  }

  private template(depth: number): number {
    let deepest = 0;
    while (deepest <= LIMIT) {
      const end = endOf(TEMPLATE_TEXT, this.text, this.at);
      this.at = end + 1;
      if (this.text[end] === '`') return 2 * LEVEL + deepest;
      this.at++;
      deepest = Math.max(deepest, this.code(depth));
    }
    return UNKNOWN;
  }

  private element(depth: number): number {
    const { text } = this;
    let deepest = 0;
    let isInTag = true;
    while (deepest <= LIMIT && depth <= LIMIT) {
      const end = endOf(isInTag ? TAG_TEXT : JSX_TEXT, text, this.at);
      const mark = text[end];
      this.at = end + 1;
      if (mark === '/' || (!isInTag && text.startsWith('</', end))) {
        this.at = endOf(END_OF_ELEMENT, text, end);
        return LEVEL + deepest;
      }
      if (mark === '{') deepest = Math.max(deepest, LEVEL + this.code(depth + LEVEL));
      else if (mark === '>' && isInTag) isInTag = false;
      else if (mark === '<' && isInTag) this.at = endOf(TYPE_ARGUMENTS, text, end);
      else if (mark === '<') deepest = Math.max(deepest, this.element(depth + LEVEL));
      else break;
    }
    return UNKNOWN;
  }

  /** Where a division sign or a regular expression ends; past the text's end, if it could be either. */
  private endOfSlash(start: number, followsOperand: boolean | undefined, isOnNewLine: boolean): number {
    if (followsOperand && !isOnNewLine) return start + 1;
    const end = endOf(REGEX, this.text, start);
    if (followsOperand === false) return end;
    return end > this.text.length ? start + 1 : this.text.length + 1;
  }

  /** Does this `<` start JSX? Undefined where that is in doubt, or it may start a comment. */
  private opensElement(start: number, lastEnd: number, earlierEnd: number): boolean | undefined {
    const { text } = this;
    if (text.startsWith('<!--', start)) return undefined;
    const compares = !this.jsx || text[start - 1] === '<' || endsOperand(text, lastEnd, earlierEnd);
    if (compares) return false;
    TYPE_PARAMETERS.lastIndex = start;
    const match = TYPE_PARAMETERS.exec(text);
    const fitsElement = !match || (match[1] !== undefined && text.includes(`</${match[1]}`, start));
    return fitsElement && compares === undefined ? undefined : fitsElement;
  }
}

/** How many tokens a text has, if parsing it surely fits the native stack. `text` has a character for each byte. */
export function countTokensIfShallow(text: string, bytes: Uint8Array, jsx: boolean): number | undefined {
  const measure = new Measure(text, bytes, jsx);
  if (text.startsWith('#!')) measure.at = endOfComment(text, 0);
  return measure.code(0) <= LIMIT ? measure.tokens : undefined;
}
