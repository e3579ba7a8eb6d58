import { library } from '../base/platform.ts';
import type { Range } from '../base/ranges.ts';
import { languageNamed, type Markup, type ScriptElement } from './embedded.ts';

const htmlparser = library('htmlparser2');

/** A script of any other type is data or a template, which a browser does not run. */
const JAVASCRIPT_TYPE = /^\s*(?:module\s*)?$|(?:text|application)\/(?:x-)?(?:java|ecma)script/i;
/** What they hold is text, whatever it looks like. */
const TEXT_ELEMENT = /^(?:script|style|title|textarea)$/;
const DOCUMENT_ELEMENT = /^(?:html|head|body)$/;

/** The start tag of a script that a browser runs. */
export interface ScriptTag extends Range {
  attributes: Record<string, string>;
  /** The value of `src`. */
  src: Range | undefined;
  contents: ScriptElement;
}

export interface Page extends Markup {
  scriptTags: ScriptTag[];
  /** The code of its event handlers and `javascript:` links. */
  handlers: Range[];
  /** The text between its tags, where a further element could stand. */
  content: Range[];
  /** The ids and names of its elements, which are variables to a handler. */
  elementNames: Set<string>;
  /** It is no fragment of another page. */
  isDocument: boolean;
  hasBase: boolean;
}

export function scriptAt(
  start: number,
  { type = '', lang = '' }: Record<string, string> = {},
): ScriptElement {
  const isModule = type.trim().toLowerCase() === 'module';
  return {
    start,
    end: start,
    language: languageNamed(lang) ?? 'js',
    isModule,
    shares: isModule ? 'none' : 'all',
  };
}

export function readPage(text: string): Page {
  const page: Page = {
    ...{ kind: 'page', scripts: [], code: [], skipped: [], comments: [], problems: [] },
    ...{
      scriptTags: [],
      handlers: [],
      content: [],
      elementNames: new Set(),
      isDocument: false,
      hasBase: false,
    },
  };
  let open: ScriptElement | undefined;
  let src: Range | undefined;
  let isInText = false;

  const parser = new (htmlparser().Parser)(
    {
      onprocessinginstruction(name) {
        page.isDocument ||= name === '!doctype';
      },
      onopentagname() {
        src = undefined;
      },
      onattribute(name, value, quote) {
        const end = parser.endIndex - (quote ? 1 : 0);
        const range = { start: end - value.length, end };
        const scheme = /^javascript:/.exec(value)?.[0];
        if (name === 'src') src ??= range;
        if (name === 'id' || name === 'name') page.elementNames.add(value);
        if (!name.startsWith('on') && !scheme) return;
        page.code.push(value);
        page.handlers.push({ start: range.start + (scheme?.length ?? 0), end });
      },
      onopentag(name, attributes) {
        isInText = TEXT_ELEMENT.test(name);
        page.isDocument ||= DOCUMENT_ELEMENT.test(name);
        page.hasBase ||= name === 'base' && 'href' in attributes;
        if (name !== 'script' || !JAVASCRIPT_TYPE.test(attributes.type ?? '')) return;
        const end = parser.endIndex + 1;
        page.scripts.push((open = scriptAt(end, attributes)));
        page.scriptTags.push({ start: parser.startIndex, end, attributes, src, contents: open });
      },
      ontext(content) {
        if (open) open.end += content.length;
        else if (!isInText) page.content.push({ start: parser.startIndex, end: parser.endIndex + 1 });
      },
      oncomment() {
        page.comments.push({ start: parser.startIndex, end: parser.endIndex + 1 });
      },
      onclosetag() {
        open = undefined;
        isInText = false;
      },
    },
    { decodeEntities: false },
  );
  parser.end(text);
  return page;
}
