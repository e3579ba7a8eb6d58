import type { GlobalSummary } from '../../base/global-summary.ts';
import { GLOBAL_OBJECTS } from '../../rules/analysis/globals.ts';
import { isTestCode } from '../../rules/file-kind.ts';
import { mentionsOf } from '../../rules/links/global-mentions.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { localNamesOf, standsAlone } from '../../rules/variables/likely-mistake.ts';
import { isDeclared, isSupplied, seesGlobalObject } from '../../rules/variables/supplied-names.ts';
import { isInFile } from '../../source/generated.ts';
import type { Analysis } from '../analyze-program.ts';
import type { LintedProgram } from '../extension.ts';
import { componentMembersOf } from './component-members.ts';
import { declaredGlobalsOf } from './declared-globals.ts';
import { likelyDefinedIn } from './words.ts';

/** Also in a string that a server sends, and in markup that is not read. */
const SETTER = /\b(?:window|globalThis)(?:\.([\w$]+)|\[['"]([\w$]+)['"]\])\s*=(?!=)/g;
const SCRIPT_ADDRESS = /<script\b[^>]*?\ssrc\s*=\s*["']?([^>]*)/gi;
const ELSEWHERE = /^(?:https?:)?\/\/|node_modules|bower_components|vendor|\blibs?\/|\.min\.js/;

function loadedBy(text: string): string[] {
  return [...text.matchAll(SCRIPT_ADDRESS)].flatMap(([, rest = '']) => {
    const address = rest.toLowerCase().replace(/["']\s+[\w-]+(?:=.*|\s.*)?$/s, '');
    const words = ELSEWHERE.test(address) ? (address.match(/[a-z][a-z\d]*/g) ?? []) : [];
    return [...words, ...(address.match(/[\w.-]+\.js\b/g) ?? [])];
  });
}

function undeclaredIn(file: LintedFile): GlobalSummary {
  const [assigns, reads]: [string[], string[]] = [[], []];
  for (const [name, all] of file.scopes.unresolvedByName) {
    if (isDeclared(name, file) || isSupplied(name, file)) continue;
    const uses = all.filter(({ id, isInType }) => !isInType && isInFile(file.source, id.start));
    if (uses.some(({ isWrite }) => isWrite)) assigns.push(name);
    // Where another function of the file declares it, as with `err`, it speaks for no global.
    else if (uses.length > 0 && (!localNamesOf(file).has(name) || !/^[a-z]/.test(name))) reads.push(name);
  }
  return seesGlobalObject(file) ? { assigns, reads } : { shows: [...assigns, ...reads] };
}

/** A module has to name the global object to set anything on it. */
function setIn(file: LintedFile): string[] {
  const maySet =
    !standsAlone(file) || [...GLOBAL_OBJECTS].some((name) => file.scopes.unresolvedByName.has(name));
  return maySet ? mentionsOf(file).flatMap(({ name, setter }) => (setter ? name : [])) : [];
}

function partOf({ file, source }: Analysis): GlobalSummary {
  if (!file) return source.embedding?.kind === 'component' ? {} : { shares: likelyDefinedIn(source.text) };
  if (source.embedding?.isTemplate) return undeclaredIn(file);
  const isClassic = !standsAlone(file) && !source.dialect.ambient && !isTestCode(file);
  return {
    sets: setIn(file),
    shares: isClassic ? [...(file.scopes.program.bindings?.keys() ?? [])] : [],
    declares: declaredGlobalsOf(file),
    members: componentMembersOf(file),
    ...undeclaredIn(file),
  };
}

export function globalSummaryOf(programs: readonly LintedProgram[]): GlobalSummary {
  const { text } = programs[0]!.list.layout;
  const written = {
    sets: Array.from(text.matchAll(SETTER), ([, dotted, quoted]) => dotted ?? quoted!),
    loads: loadedBy(text),
  };
  const summary: Record<string, string[]> = {};
  for (const part of [written, ...programs.map(({ analysis }) => partOf(analysis))]) {
    for (const [key, names] of Object.entries<string[]>({ ...part }))
      if (names.length > 0) summary[key] = [...new Set([...(summary[key] ?? []), ...names])];
  }
  return summary;
}
