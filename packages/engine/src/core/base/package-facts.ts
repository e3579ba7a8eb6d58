/** What is known of a text's package before the text is read. Plain JSON, and a part of the cache's key. */
export interface PackageFacts {
  /** The frameworks and test runners that it depends on, by the names in project/frameworks/. */
  frameworks: string[];
  /** The one that compiles its JSX, if only one of them does. */
  jsx?: string | undefined;
  /** The names that they supply to the text, with spaces between them. */
  globals: string;
  /** Those that they supply to it only if it is a test. */
  testGlobals: string;
}

export const NO_FACTS: PackageFacts = { frameworks: [], globals: '', testGlobals: '' };
