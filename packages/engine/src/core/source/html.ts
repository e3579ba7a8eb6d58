import { library } from '../base/platform.ts';
import { languageNamed, type Markup, type ScriptElement } from './embedded.ts';

const htmlparser = library('htmlparser2');

/** A script of any other type is data or a template, which a browser does not run. */
const JAVASCRIPT_TYPE = /^\s*(?:module\s*)?$|(?:text|application)\/(?:x-)?(?:java|ecma)script/i;

function scriptAt(start: number, { type = '', lang = '' }: Record<string, string>): ScriptElement {
  const isModule = type.trim().toLowerCase() === 'module';
  return {
    start,
    end: start,
    language: languageNamed(lang) ?? 'js',
    isModule,
    shares: isModule ? 'none' : 'all',
  };
}

export function readPage(text: string): Markup {
  const page: Markup = { kind: 'page', scripts: [], code: [], skipped: [], comments: [], problems: [] };
  let open: ScriptElement | undefined;

  const parser = new (htmlparser().Parser)(
    {
      onopentag(name, attributes) {
        if (name === 'script' && JAVASCRIPT_TYPE.test(attributes.type ?? ''))
          page.scripts.push((open = scriptAt(parser.endIndex + 1, attributes)));
      },
      onattribute(name, value) {
        if (name.startsWith('on') || value.startsWith('javascript:')) page.code.push(value);
      },
      ontext(content) {
        if (open) open.end += content.length;
      },
      oncomment() {
        page.comments.push({ start: parser.startIndex, end: parser.endIndex + 1 });
      },
      onclosetag() {
        open = undefined;
      },
    },
    { decodeEntities: false },
  );
  parser.end(text);
  return page;
}
