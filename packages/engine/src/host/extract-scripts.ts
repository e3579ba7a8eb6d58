import type { ExtractMode } from '../core/base/lint-types.ts';
import { core } from '../run/core.ts';

/** The scripts of a page, each at its own line and column, with the markup blanked. */
export const extractScripts = (text: string, mode: ExtractMode): string => core().extractScripts(text, mode);
