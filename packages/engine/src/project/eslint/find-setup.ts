import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { isRecord } from '../../core/base/is-object.ts';
import type { Disk } from '../../files/disk.ts';
import { foldersUpFrom } from '../../files/paths.ts';

/** Where ESLint is configured for a file. */
export interface EslintSetup {
  configFile: string;
  /** The folder that ESLint is run from. */
  root: string;
  /** Is it an `eslint.config.js`, and no `.eslintrc`? */
  isFlat: boolean;
}

const FLAT_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((extension) => `eslint.config.${extension}`);
const RC_NAMES = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((extension) => `.eslintrc${extension}`);

function holdsEslintConfig(disk: Disk, manifest: string): boolean {
  try {
    const parsed: unknown = disk.hasFile(manifest) && JSON.parse(disk.readText(manifest, 'the manifest'));
    return isRecord(parsed) && isRecord(parsed.eslintConfig);
  } catch {
    return false;
  }
}

export function isEslintInstalled({ root }: EslintSetup): boolean {
  try {
    return Boolean(createRequire(join(root, 'package.json')).resolve('eslint/package.json'));
  } catch {
    return false;
  }
}

/** The nearest config, in the folder or above it. As in ESLint, a flat one outranks any `.eslintrc`. */
export function findEslintSetup(disk: Disk, folder: string): EslintSetup | undefined {
  const candidates = (names: string[]): string[] =>
    foldersUpFrom(folder).flatMap((each) => names.map((name) => join(each, name)));
  const flat = candidates(FLAT_NAMES).find((path) => disk.hasFile(path));
  if (flat) return { configFile: flat, root: dirname(flat), isFlat: true };

  const configFile = candidates([...RC_NAMES, 'package.json']).find((path) =>
    path.endsWith('package.json') ? holdsEslintConfig(disk, path) : disk.hasFile(path),
  );
  if (!configFile) return undefined;
  // These configs cascade, and plugins and `.eslintignore` are found from the package.
  const root = dirname(disk.findUp(dirname(configFile), 'package.json') ?? configFile);
  return { configFile, root, isFlat: false };
}
