// The patterns that a config gives, each compiled once.
import type { Selector } from 'esquery';
import { remember } from './memo.ts';
import { library } from './platform.ts';

export const esquery = library('esquery');

const regexes = new Map<string, RegExp>();
const selectors = new Map<string, Selector>();

/** Some of ESLint's rules read a pattern with the `u` flag and some without, so either will do. */
export const regexOf = (source: string, flags = ''): RegExp =>
  remember(regexes, `${flags}/${source}`, () => {
    try {
      return new RegExp(source, `${flags}u`);
    } catch {
      return new RegExp(source, flags);
    }
  });

/** Nothing matches a pattern that is not given, or is empty. */
export const matches = (source: string | undefined, text: string): boolean =>
  Boolean(source) && regexOf(source!).test(text);

/** To ESLint, `:exit` only says when to report. */
export const selectorOf = (source: string): Selector =>
  remember(selectors, source, () => {
    const selector = esquery().parse(source.replace(/:exit$/, ''));
    // esquery refuses an unknown class only once a node is tried.
    JSON.stringify(selector, (_, part: Selector | undefined) => {
      if (part?.type === 'class') esquery().matches({ type: 'Program' } as never, part, []);
      return part;
    });
    return selector;
  });
