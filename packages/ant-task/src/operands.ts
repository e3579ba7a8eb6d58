import { existsSync } from 'node:fs';
import { OPTION_TABLE, type Globals, type LintOptions } from '@hintkit/engine';
import { parseGlobals, parseOptions, respell } from './pairs.ts';

export interface Operands {
  files: string[];
  options: LintOptions;
  globals: Globals;
}

/** A list that holds a pair. What comes before that has no slash or dot, and a drive letter is no name. */
const PAIRS = /^(?![a-z]:[\\/])[^\\/.]*?[=:]/i;
const NAMES = /^[\p{ID_Continue}$,]+$/u;

/**
 * Reads both of Rhino's grammars. JSHint's has files, then options, then globals. Buildr's has options first,
 * turns `rhino` on and takes globals as writable. In either, whatever exists on disk is a file.
 */
export function readOperands(args: string[], hasConfigFlag: boolean): Operands {
  const files: string[] = [];
  const lists: string[] = [];
  let isBuildr = false;

  for (const arg of args) {
    const isBareGlobals = lists.length > 0 && !isBuildr && NAMES.test(arg);
    // `<arg line>` splits a list at the space after a comma.
    const continues = lists.at(-1)?.endsWith(',') === true;
    if (existsSync(arg) || !(PAIRS.test(arg) || isBareGlobals || isMistypedPair(arg))) files.push(arg);
    else if (continues) lists.push(`${lists.pop()}${arg}`);
    else if (lists.push(arg) === 1) isBuildr = files.length === 0 && !hasConfigFlag;
  }

  const [optionList = '', ...globalLists] = lists;
  const options = { ...(isBuildr && { rhino: true }), ...parseOptions(optionList) };
  const globals = parseGlobals(isBuildr ? globalLists.join() : (globalLists.at(-1) ?? ''), isBuildr);
  // `module` is the one option that is also a common global.
  const misplaced = Object.keys(globals).find(
    (name) => name !== 'module' && Object.hasOwn(OPTION_TABLE, name),
  );
  if (misplaced) console.error(`"${misplaced}" is taken for a global. Join options with commas, not spaces.`);
  return { files, options, globals };
}

function isMistypedPair(arg: string): boolean {
  return /^[\w,-]+$/.test(arg) && /-|true|false/.test(arg) && respell(arg.split(',')[0] ?? '') !== undefined;
}
