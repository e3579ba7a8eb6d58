import { lastStartingBy, rangeAt, type Range } from '../../base/ranges.ts';
import { gapsAround } from '../blank.ts';
import type { ScriptElement } from '../embedded.ts';
import { readPage, scriptAt, type Page } from '../html.ts';
import { findBlocks, type Block } from './blocks.ts';
import type { Detected } from './detect.ts';
import type { TemplateKind } from './kind.ts';
import { findTags } from './scan.ts';
import { anyOf, BLOCK_COMMENT, QUOTED_LINES } from './server-code.ts';
import { replaced } from './stand-ins.ts';
import type { Tag } from './tag.ts';

/** Comments are matched for the sake of the apostrophes in them. */
const LITERALS = anyOf(/<<<['"]?(\w+)[^]*?\n\s*\1\b/, QUOTED_LINES, BLOCK_COMMENT, /(?<=\s)(?:\/\/|#\s).*/);

/** A page or a script, with the server's tags in it. A static page has none. */
export interface Template {
  text: string;
  isCertain: boolean;
  tags: Tag[];
  blocks: Block[];
  /** Undefined where the whole text is one script. */
  page: Page | undefined;
  scripts: readonly Range[];
}

/** Those of some ascending ranges that start within another. */
export function startingIn<Item extends Range>(items: readonly Item[], { start, end }: Range): Item[] {
  return items.slice(lastStartingBy(items, start - 1) + 1, lastStartingBy(items, end - 1) + 1);
}

/** The parts of some ascending ranges that lie within another. */
export function overlapsOf(ranges: readonly Range[], { start, end }: Range): Range[] {
  return [rangeAt(ranges, start - 1) ?? [], startingIn(ranges, { start, end })]
    .flat()
    .map((range) => ({ start: Math.max(range.start, start), end: Math.min(range.end, end) }))
    .filter((range) => range.start < range.end);
}

/** What the strings in a tag's code hold, which it may print as it is. */
export const quotedIn = (text: string, { start, end }: Range): string =>
  (text.slice(start, end).match(LITERALS) ?? [])
    .flatMap((literal) => (/^[/#]/.test(literal) ? [] : literal.slice(1, -1)))
    .join('\n');

export const isBlank = (text: string, { start, end }: Range): boolean => text.slice(start, end).trim() === '';

export const masked = (
  text: string,
  tags: readonly Tag[],
  range: Range = { start: 0, end: text.length },
): string =>
  replaced(
    text,
    range,
    tags.map(({ start, end }) => ({ start, end, form: '' })),
  );

/** The scripts that a browser runs. A helper such as `javascript_tag do` makes one of its block. */
function scriptsOf({ scriptTags, scripts }: Page, blocks: readonly Block[]): ScriptElement[] {
  const made: ScriptElement[] = [];
  for (const block of blocks) {
    const isFree = overlapsOf(scripts, block).length === 0 && block.start >= (made.at(-1)?.end ?? 0);
    if (block.kind === 'script' && isFree)
      made.push({ ...scriptAt(block.branches[0]!.start), end: block.branches.at(-1)!.end });
  }
  const inline = scriptTags.filter(({ src, attributes }) => !src && attributes.runat !== 'server');
  return [...inline.map(({ contents }) => contents), ...made].sort((a, b) => a.start - b.start);
}

/** Within a script, a block that holds no code is one tag. */
function withTextAsTags(text: string, tags: Tag[], scripts: readonly Range[]): Tag[] {
  const isText = ({ kind, branches, start, end }: Block): boolean =>
    (kind === 'text' || (kind === 'slot' && isBlank(text, branches[0]!))) &&
    end <= (rangeAt(scripts, start)?.end ?? -1);
  const ends = new Map(
    findBlocks(tags).flatMap((block) => (isText(block) ? [[block.opener, block.end]] : [])),
  );
  const kept: Tag[] = [];
  for (const tag of tags) {
    if (tag.start < (kept.at(-1)?.end ?? 0)) continue;
    const end = ends.get(tag);
    kept.push(end === undefined ? tag : { start: tag.start, end, prints: tag.prints === true });
  }
  return kept;
}

function findTagsIn(text: string, { start, end }: Range, { language }: Detected): Tag[] {
  const tags = findTags(text.slice(start, end), language);
  return tags.map((tag) => ({ ...tag, start: start + tag.start, end: start + tag.end }));
}

/** Where the language is a guess, `sift` says which of a script's marks are tags. */
export function readTemplate(
  text: string,
  kind: TemplateKind,
  detected: Detected | undefined,
  sift: (tags: Tag[], script: Range) => Tag[] = (tags) => tags,
): Template {
  const isCertain = detected?.isCertain ?? false;
  // The server comes first, so a tag may hold anything that would end an element or an attribute.
  let tags = isCertain ? findTags(text, detected!.language) : [];
  const page = kind === 'page' ? readPage(masked(text, tags)) : undefined;
  if (page) page.scripts = scriptsOf(page, findBlocks(tags));
  const scripts = page?.scripts ?? [{ start: 0, end: text.length }];
  if (detected && !isCertain) {
    tags = gapsAround(scripts, text.length).flatMap((gap, index) => {
      const script = scripts[index];
      const marks = script ? findTagsIn(text, script, detected) : [];
      return [...findTagsIn(text, gap, detected), ...(marks.length > 0 ? sift(marks, script!) : [])];
    });
  }
  tags = withTextAsTags(text, tags, scripts);
  return { text, isCertain, tags, blocks: findBlocks(tags), page, scripts };
}
