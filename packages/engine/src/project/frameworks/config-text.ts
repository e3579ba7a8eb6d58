const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|\\.|\.\.\.|[\w$]+|\S/g;
const ENDS_VALUE = /^(?:[,;]|const|let|var|export|module|return)$/;

const isString = (token: string): boolean => token.length > 1 && /^["'`]/.test(token);
const isWord = (token: string): boolean => /^[\w$]/.test(token);
const unquoted = (token: string): string => (isString(token) ? token.slice(1, -1) : token);

/** The tokens from an index up to the end of their value. */
function valueAt(tokens: readonly string[], start: number): string[] {
  let end = start;
  for (let depth = 0; end < tokens.length; end++) {
    const token = tokens[end]!;
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token) ? --depth < 0 : depth === 0 && ENDS_VALUE.test(token)) break;
  }
  return tokens.slice(start, end);
}

/** What follows `key:`, `key =` and `key(`. */
function valuesOf(tokens: readonly string[], key: string, marks: string): string[] {
  return tokens.flatMap((token, index) =>
    marks.includes(tokens[index + 1] ?? ' ') && unquoted(token) === key
      ? [...valueAt(tokens, index + 2), ';']
      : [],
  );
}

/**
 * A tool's config in JavaScript, TypeScript or JSON, or a part of one. It is never run, nor parsed, so that a run
 * from the cache loads no parser: what is written out in it is all that is seen.
 */
export class ConfigText {
  private constructor(
    private readonly tokens: readonly string[],
    private readonly whole = tokens,
  ) {}

  static of(...texts: string[]): ConfigText {
    const tokens = texts.flatMap((text) => [...(text.match(TOKEN) ?? []), ';']);
    return new ConfigText(tokens.filter((token) => !/^\/[/*]/.test(token)));
  }

  /** All that is given to these keys, variables or functions, with the values of the variables that it names. */
  at(...keys: string[]): ConfigText {
    const found = keys.flatMap((key) => valuesOf(this.tokens, key, ':=('));
    const followed = new Set<string>();
    for (let index = 0; index < found.length; index++) {
      const token = found[index]!;
      const isVariable = isWord(token) && found[index - 1] !== '.' && found[index + 1] !== ':';
      if (!isVariable || followed.has(token)) continue;
      followed.add(token);
      for (const each of valuesOf(this.whole, token, '=')) found.push(each);
    }
    return new ConfigText(found, this.whole);
  }

  /** The keys of its objects at any depth, each with the first token of its value. */
  get entries(): [key: string, value: string][] {
    return this.tokens.flatMap((token, index, all) => {
      const [before, after = ''] = [all[index - 1], all[index + 1]];
      const isKey =
        (before === '{' || before === ',') && (after === ':' || (isWord(token) && ',}'.includes(after)));
      return isKey ? [[unquoted(token), after === ':' ? unquoted(all[index + 2] ?? '') : token]] : [];
    });
  }

  get keys(): string[] {
    return this.entries.map(([key]) => key);
  }

  /** Its strings that are no keys. */
  get strings(): string[] {
    return this.tokens.filter((token, index, all) => isString(token) && all[index + 1] !== ':').map(unquoted);
  }

  /** Its tokens with nothing between them, for a pattern to search. */
  get compact(): string {
    return this.tokens.join('');
  }
}
