const JAVASCRIPT = ['.js', '.jsx', '.mjs', '.cjs'];
const TYPESCRIPT = ['.ts', '.tsx', '.d.ts', '.mts', '.cts'];
const OTHER = ['.json', '.vue'];

/** TypeScript writes the name of the file that it will emit. */
const SOURCES_OF: Record<string, string[] | undefined> = {
  '.js': ['.ts', '.tsx', '.d.ts', '.jsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts', '.d.mts'],
  '.cjs': ['.cts', '.d.cts'],
};

const FOR_TYPESCRIPT = ['', ...TYPESCRIPT, ...JAVASCRIPT, ...OTHER];
const FOR_JAVASCRIPT = ['', ...JAVASCRIPT, ...OTHER, ...TYPESCRIPT];

/** The files that a name may mean: the stem with one of the extensions, the likeliest first. */
export interface Spellings {
  stem: string;
  extensions: string[];
}

export function spellingsOf(name: string, isTyped: boolean): Spellings {
  const dot = name.lastIndexOf('.');
  const written = dot > 0 ? name.slice(dot) : '';
  const sources = SOURCES_OF[written];
  if (!sources) return { stem: name, extensions: isTyped ? FOR_TYPESCRIPT : FOR_JAVASCRIPT };
  return { stem: name.slice(0, dot), extensions: isTyped ? [...sources, written] : [written, ...sources] };
}

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

export const isEntryName = (part: string): boolean => part !== '' && part !== '.' && part !== '..';

export const isInstalled = (path: string): boolean => /(?:^|[\\/])node_modules(?:[\\/]|$)/.test(path);

/** A name as the file systems of macOS and Windows compare it. */
export const fold = (name: string): string => name.normalize().toLowerCase();
