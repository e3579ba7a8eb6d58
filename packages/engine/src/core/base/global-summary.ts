/** What a file of an application does with the global scope. A list is absent where it would be empty. */
export interface GlobalSummary {
  /** The names that it sets on the global object. */
  sets?: string[];
  /** The top-level names of a classic script, which the scripts of the same page see. */
  shares?: string[];
  /** The globals that it describes for TypeScript. */
  declares?: string[];
  /** The names that it assigns without declaring them. */
  assigns?: string[];
  /** The names that it only reads, and that neither it nor a host or its package supplies. */
  reads?: string[];
  /** The same, of a Vue template. */
  shows?: string[];
  /** What it adds to each Vue component; where that cannot be read, one of `OPENS_COMPONENTS`. */
  members?: string[];
  /** Of a page: the words in the addresses of other people's scripts, and the file names of its own. In lower case. */
  loads?: string[];
}

/** The texts by which a file that adds unknown names to each Vue component is found. */
export const OPENS_COMPONENTS = ['.mixin(', 'globalProperties', 'Vue.prototype'] as const;

/** Where a file uses a name that it does not declare. */
export interface NameUse {
  name: string;
  /** In a classic script, among Node's own modules, or in a Vue template. Absent in any other module. */
  place?: 'script' | 'node' | 'template';
  /** The file's `#!` line, and the packages that it imports. */
  imports?: string[];
  /** The methods whose callbacks hold the use. */
  within?: string[];
  /** The file is a test. */
  isInTest?: true;
  /** What the project's code happens to do with the name counts too, and not only what is declared. */
  infers?: true;
}
