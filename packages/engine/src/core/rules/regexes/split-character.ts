import type { AST } from '@eslint-community/regexpp';
import type { Range } from '../../base/ranges.ts';
import { patternsOf, placeIn, visitPattern } from '../analysis/regex-patterns.ts';
import { flag, idioms } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

type Character = AST.Character;
type Compound = Range & { detail: string };

const JOINER = 0x200d;

const isBetween = (node: Character | undefined, low: number, high: number): boolean =>
  node !== undefined && low <= node.value && node.value <= high;

const isFlagLetter = (node: Character): boolean => isBetween(node, 0x1f1e6, 0x1f1ff);
const isSkinTone = (node: Character): boolean => isBetween(node, 0x1f3fb, 0x1f3ff);

// Made on first use, since a pattern with `\p` is slow to compile.
let mark: RegExp | undefined;
const isMark = ({ value }: { value: number }): boolean =>
  (mark ??= new RegExp('\\p{M}', 'u')).test(String.fromCodePoint(value));

/** Each compound has a mark, a joiner, or a character beyond 16 bits. */
function mayHoldCompound(text: string): boolean {
  const units = text.includes('[') ? text.match(/[\u0300-\uffff]|\\u(?:\{|[\da-fA-F]{4})/g) : null;
  return (units ?? []).some((unit) => {
    const value = unit.length === 1 ? unit.charCodeAt(0) : parseInt(unit.slice(2), 16);
    return (
      Number.isNaN(value) || value === JOINER || (value >= 0xd800 && value <= 0xdfff) || isMark({ value })
    );
  });
}

/** What two neighbours make when they are shown, if it is one character. */
function compoundOf(first: Character, second: Character): string | undefined {
  if (isBetween(first, 0xd800, 0xdbff) && isBetween(second, 0xdc00, 0xdfff))
    return "the two halves of a character; use the 'u' flag";
  if (isMark(second) && !isMark(first)) return 'a letter and its accent';
  if (isSkinTone(second) && !isSkinTone(first)) return 'an emoji and its skin tone';
  return isFlagLetter(first) && isFlagLetter(second) ? 'the two letters of a flag' : undefined;
}

/** The class's runs of characters that are written next to each other. A range ends one, and starts the next. */
function runsOf({ elements }: AST.CharacterClass): Character[][] {
  const runs: Character[][] = [[]];
  for (const element of elements) {
    if (element.type === 'Character') runs.at(-1)!.push(element);
    else if (element.type !== 'CharacterClassRange') runs.push([]);
    else {
      runs.at(-1)!.push(element.min);
      runs.push([element.max]);
    }
  }
  return runs;
}

function compoundsIn(run: Character[]): Compound[] {
  const compounds: Compound[] = [];
  let joined: Compound | undefined;
  for (let index = 1; index < run.length; index++) {
    const [first, second, third] = [run[index - 1]!, run[index]!, run[index + 1]];
    const detail = compoundOf(first, second);
    if (detail) compounds.push({ start: first.start, end: second.end, detail });
    if (second.value !== JOINER || !third || first.value === JOINER || third.value === JOINER) continue;
    if (joined?.end === first.end) joined.end = third.end;
    else
      compounds.push(
        (joined = { start: first.start, end: third.end, detail: 'the parts of a joined emoji' }),
      );
  }
  return compounds;
}

export default defineCheck({
  name: 'no-misleading-character-class',
  group: 'bugs',
  options: {
    ...idioms('a class that lists code points as escapes'),
    allowEscape: flag('Allows one with a part that is written as an escape.'),
  },
  codes: {
    W334: {
      message: 'This class matches one at a time of {detail}.',
      why: 'What shows as one character can be several, and a class takes each of them alone.',
      example: 'const approval = /^[👍]$/;',
    },
  },
  check(file) {
    for (const pattern of patternsOf(file)) {
      if (pattern.flags === undefined || !mayHoldCompound(pattern.text)) continue;
      const reported = new Set<string>();
      visitPattern(pattern, {
        onCharacterClassEnter(node) {
          for (const { detail, ...part } of runsOf(node).flatMap(compoundsIn)) {
            // A table of code points lists neighbours that only happen to combine.
            const written = pattern.text.slice(part.start, part.end);
            if (file.own.allowIdioms && (written.startsWith('\\u') || !file.text.includes(written))) continue;
            if (file.own.allowEscape && (written.includes('\\') || !file.text.includes(written))) continue;
            const place = placeIn(pattern, part, file);
            const key = `${place.start} ${detail}`;
            if (!reported.has(key)) file.report('W334', place, { detail });
            reported.add(key);
          }
        },
      });
    }
  },
});
