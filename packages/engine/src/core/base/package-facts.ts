/** What is known of a text's package before the text is read. Plain JSON, and a part of the cache's key. */
export interface PackageFacts {
  /** It depends on other packages, as a folder of loose scripts does not. */
  hasDependencies?: boolean;
  /** The frameworks and test runners that it depends on, by the names in project/frameworks/. */
  frameworks: string[];
  /** The one that compiles its JSX, if only one of them does. */
  jsx?: string | undefined;
  /** The names that they supply to the text, with spaces between them. */
  globals: string;
  /** Those that they supply to it only if it is a test. */
  testGlobals: string;
  /** What its tsconfig says, where a check or a fix depends on that and there is one. */
  compiler?: CompilerFacts | undefined;
}

export interface CompilerFacts {
  /** An import is loaded though nothing uses it as a value. Undefined if no tsconfig that can be read says. */
  keepsImports: boolean | undefined;
  /** The types beside a decorator become values. */
  emitsMetadata: boolean | undefined;
}

export const NO_FACTS: PackageFacts = { frameworks: [], globals: '', testGlobals: '' };
