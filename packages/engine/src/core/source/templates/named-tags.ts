// For the languages whose tags have names, such as `{% if %}` and `@if`.
import { PRINTS, SILENT, type BlockKind, type Meaning } from './tag.ts';

/** The names of a language's own tags, with spaces between them, by what they do. */
export type TagNames = Partial<Record<BlockKind | 'case' | 'else' | 'silent' | 'capture', string>>;

function meaningOf(role: keyof TagNames, name: string): Meaning {
  if (role === 'silent') return SILENT;
  if (role === 'case' || role === 'else') return { divides: role };
  if (role === 'capture') return { opens: { name, kind: 'text' } };
  return { prints: role === 'text' || role === 'slot', opens: { name, kind: role } };
}

/**
 * Returns a function that says what the tag of a name does. One that is not listed is the project's or a plugin's:
 * it may print, and it starts a block if another tag ends one of its name.
 */
export function tagsNamed(names: TagNames): (name: string) => Meaning {
  const known = new Map(
    Object.entries(names).flatMap(([role, list]) =>
      list.split(/\s+/).map((name) => [name, meaningOf(role as keyof TagNames, name)] as const),
    ),
  );
  return (name) => known.get(name) ?? { ...PRINTS, opens: { name, kind: 'choice' } };
}
