import { remember } from '../../base/memo.ts';
import type { Range } from '../../base/ranges.ts';
import type { BlockKind, Tag } from './tag.ts';

/** From the start of a tag that opens to the end of the one that closes it. */
export interface Block extends Range {
  kind: BlockKind;
  opener: Tag;
  /** What stands between its tags. */
  branches: Range[];
  /** One of its branches is always taken. */
  isExhaustive: boolean;
}

function blockOf(opener: Tag, dividers: Tag[], closer: Tag): Block {
  const { kind } = opener.opens!;
  const tags = [opener, ...dividers, closer];
  const branches = tags.slice(1).map(({ start }, index) => ({ start: tags[index]!.end, end: start }));
  return {
    start: opener.start,
    end: closer.end,
    kind,
    opener,
    branches: kind === 'switch' && dividers.length > 0 ? branches.slice(1) : branches,
    isExhaustive: dividers.at(-1)?.divides === 'else',
  };
}

/** Pairs the tags up, outer blocks first. A tag that nothing closes starts no block. */
export function findBlocks(tags: readonly Tag[]): Block[] {
  const blocks: Block[] = [];
  const waiting: Tag[] = [];
  /** Where in `waiting` the openers of each name are. */
  const openers = new Map<string, number[]>();
  for (const tag of tags) {
    const at = tag.closes === undefined ? undefined : openers.get(tag.closes)?.at(-1);
    if (at !== undefined) {
      const [opener, ...within] = waiting.splice(at);
      for (const { opens } of [opener!, ...within]) if (opens) openers.get(opens.name)!.pop();
      const dividers = within.filter(({ divides }) => divides);
      blocks.push(blockOf(opener!, dividers, tag));
    } else if (tag.opens || tag.divides) {
      if (tag.opens) remember(openers, tag.opens.name, () => []).push(waiting.length);
      waiting.push(tag);
    }
  }
  return blocks.sort((a, b) => a.start - b.start);
}
