import { turnsOn } from '../../core/base/turns-on.ts';
import type { FileConfig } from '../config/resolver.ts';

const ON_IMPORTS = /(?:no-unused-(?:vars|imports)|consistent-type-imports|W(?:098|515|543))$/;

/** Whether an import is needed, and may go, depends on how TypeScript is set up. */
export const needsCompiler = (path: string, { options }: FileConfig): boolean =>
  /\.(?:[cm]?ts|tsx|vue|svelte|astro)$/.test(path) &&
  (Boolean(options.unused) || turnsOn(options.rules, ON_IMPORTS));
