import type { Range } from '../../base/ranges.ts';

/**
 * What becomes of the text between two tags:
 * - `choice`: one of its branches is output, or none;
 * - `switch`: the same, but its first branch starts only at the first divider;
 * - `loop`: it is output any number of times;
 * - `text`: it is translated, escaped or stored, and so is no code;
 * - `slot`: another template may put something in its place;
 * - `script`: a script element is put around it.
 */
export type BlockKind = 'choice' | 'switch' | 'loop' | 'text' | 'slot' | 'script';

/** What a tag does. With none of these it does nothing, like a comment. */
export interface Meaning {
  prints?: boolean;
  /** It starts a block, provided that a later tag closes one of this name. */
  opens?: { name: string; kind: BlockKind };
  /** It starts another branch: with `else`, the one that is taken when no other is. */
  divides?: 'case' | 'else';
  closes?: string;
}

/** A part of a template that the server takes out, in any language. */
export interface Tag extends Range, Meaning {}

export const PRINTS: Meaning = { prints: true };
export const SILENT: Meaning = {};

/** One way to write a tag. */
export interface Syntax {
  opener: RegExp;
  /** Gets the opener's range. Gives the tags that start there, in order: none if it is no tag after all. */
  read(text: string, opener: Range): Tag[];
  /** Without this text further on, the opener starts no tag. */
  closer?: string;
}

export interface Language {
  /** Of two that start at one place, the earlier is tried. */
  syntaxes: Syntax[];
  /** Each matches the tags that take white space with them: all before, all after, or one line end after. */
  trims?: { before?: RegExp; after?: RegExp; lineEnd?: RegExp };
}
