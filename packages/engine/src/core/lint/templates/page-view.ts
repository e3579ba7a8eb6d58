import type { Load } from '../../base/site-summary.ts';
import type { GlobalScope } from '../../options/global-scope.ts';
import { hostOf } from '../../options/hosts.ts';
import { isOfBrowser } from '../../rules/links/definitions.ts';
import type { Page } from '../../source/html.ts';
import { loadsOf } from '../../source/templates/loads.ts';
import { quotedIn, type Template } from '../../source/templates/template.ts';
import { calledIn, suppliedIn } from '../summary/words.ts';
import { handlerCallsOf, type HandlerCall } from './handlers.ts';

/** What a page does with scripts beside holding them. Only `scripts` and `--init` ask, so it is worked out then. */
export class PageView {
  constructor(
    private readonly template: Template,
    private readonly page: Page,
  ) {}

  get isStatic(): boolean {
    return !this.template.isCertain || this.template.tags.length === 0;
  }

  get isDocument(): boolean {
    return this.page.isDocument;
  }

  get loads(): Load[] {
    return loadsOf(this.template, this.page);
  }

  /** The calls in its handlers of what neither a browser nor the config has. */
  callsBeside(globals: GlobalScope): HandlerCall[] {
    const isKnown = (name: string): boolean =>
      globals.has(name) || hostOf(name) !== undefined || isOfBrowser(name);
    return handlerCallsOf(this.template, this.page).filter(({ name }) => !isKnown(name));
  }

  /** The globals that the server's code seems to define and to call, in scripts that it prints from strings. */
  get printed(): { supplies: string[]; calls: string[] } {
    const { text, tags } = this.template;
    const code = tags.map(({ start, end }) => text.slice(start, end)).join('');
    const strings = tags.map((tag) => quotedIn(text, tag)).join('\n');
    return { supplies: suppliedIn(code, strings), calls: calledIn(strings) };
  }
}
