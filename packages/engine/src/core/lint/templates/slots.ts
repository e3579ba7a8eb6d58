import type { Choice } from '../../source/templates/choices.ts';
import { skip } from '../../source/templates/scan.ts';
import type { Template } from '../../source/templates/template.ts';
import type { Slot } from './fit.ts';

const FORMS = {
  /** A value, a statement, more members of a list, the rest of a number, nothing, or an operator. */
  printed: ['x', 'x;', 'x,', ',x', '0', '', '+'],
  /** It may print after all, or leave its line end. */
  silent: ['', '\n', 'x'],
  ofBlock: ['', '\n'],
  separator: [undefined, ''],
} satisfies Record<string, Slot['forms']>;

const SPACE = /\s*/y;
const SEPARATOR = /[,+]|&&|\|\|/y;

/** A branch that starts with a separator is meant to follow something, such as an earlier round of its loop. */
function separatorsIn(text: string, choices: readonly Choice[]): Slot[] {
  const isRepeated = (choice: Choice | undefined): boolean =>
    choice !== undefined && (choice.isLoop || isRepeated(choice.parent?.choice));
  return choices
    .filter(isRepeated)
    .flatMap(({ branches }) => branches)
    .map((branch) => skip(SPACE, text, branch.start))
    .map((start) => ({ start, end: skip(SEPARATOR, text, start), forms: FORMS.separator, prints: false }))
    .filter(({ start, end }) => start < end);
}

export function slotsOf({ text, tags, blocks }: Template, choices: readonly Choice[]): Slot[] {
  const openers = new Set(blocks.map(({ opener }) => opener));
  const ofTags = tags.map((tag): Slot => {
    const isOfBlock = openers.has(tag) || tag.divides !== undefined || tag.closes !== undefined;
    const prints = tag.prints === true && !isOfBlock;
    return {
      start: tag.start,
      end: tag.end,
      prints,
      forms: FORMS[prints ? 'printed' : isOfBlock ? 'ofBlock' : 'silent'],
    };
  });
  return [...ofTags, ...separatorsIn(text, choices)].sort((a, b) => a.start - b.start);
}
