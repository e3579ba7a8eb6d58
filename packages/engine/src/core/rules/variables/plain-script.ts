import { isCommonJs } from '../file-kind.ts';
import { hasGlobalTopLevel } from '../links/definitions.ts';
import type { LintedFile } from '../linted-file.ts';

/** Is its top level the global scope, for all that the file shows? */
export const isPlainScript = (file: LintedFile): boolean => hasGlobalTopLevel(file) && !isCommonJs(file);
