import { markupProblem, type Markup } from './embedded.ts';
import { readPage } from './html.ts';
import { readComponent } from './vue.ts';

function unsupported(framework: string): Markup {
  const problems = [markupProblem('E083', 0, { a: framework, range: { start: 0, end: 0 } })];
  return { kind: 'component', scripts: [], code: [], skipped: [], comments: [], problems };
}

const READERS = {
  html: readPage,
  vue: readComponent,
  svelte: () => unsupported('Svelte'),
  astro: () => unsupported('Astro'),
};

export function readMarkup(text: string, flavour: keyof typeof READERS): Markup {
  return READERS[flavour](text);
}
