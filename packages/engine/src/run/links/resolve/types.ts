import type { Manifest } from '../../../project/packages/manifests.ts';
import type { Tsconfig } from './tsconfig.ts';

/** With no member set, nothing is certain: it is a package, an asset, or up to the user's tools. */
export interface Resolution {
  /** The file that it leads to. */
  path?: string;
  /** What the importer gets may differ from that file, as with `?raw`, a worker or a file for each platform. */
  isTransformed?: boolean;
  /** Where it leads if there is no file. */
  missingAt?: string;
  /** The specifier with the letter case that the file has. */
  meant?: string;
}

export const UNCERTAIN: Resolution = {};

/** All that the meaning of a specifier depends on. Files that agree in it share their answers. */
export interface Importer {
  folder: string;
  /** It is TypeScript, or a component, whose script may be. */
  isTyped: boolean;
  manifest: Manifest | undefined;
  tsconfig: Tsconfig | undefined;
  /** Of its framework, with absolute targets. The tsconfig's come first. */
  aliases: Record<string, string> | undefined;
  /** What a tool may put before a file's extension, such as `.ios`. */
  suffixes: string[];
}

/** A path with forward slashes, whose letter case counts, and the folder that it starts from. */
export interface Place {
  from: string;
  way: string;
}
