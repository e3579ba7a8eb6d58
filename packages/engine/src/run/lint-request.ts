import type { Finding } from '../core/base/finding.ts';
import type { LintSettings } from '../core/base/lint-types.ts';
import { detects, isModern } from '../core/options/options.ts';
import { decode } from '../files/decode.ts';
import { readSourceText } from '../files/source-file.ts';
import type { Entry } from '../files/walk.ts';
import { settingsOf, type FileConfig } from '../project/config/resolver.ts';
import { needsCompiler } from '../project/packages/needs-compiler.ts';
import { isListed, scriptPatternsOf } from '../project/config/script-patterns.ts';
import type { Packages } from '../project/packages/packages.ts';
import type { Project } from '../project/project.ts';
import type { SessionOptions } from '../project/session-options.ts';
import type { TextResult } from './text-result.ts';
import type { FileResult, SourceOptions } from './types.ts';

export interface Source extends Entry {
  /** What to lint. Without it the file is read. */
  contents?: string | Uint8Array | undefined;
  /** The run found it, so it is the text that other files see too; a host may hand over any. */
  isSelected?: boolean;
  /** It is not to be fixed, whatever the options say. */
  isReadOnly?: boolean;
}

export interface LintRequest {
  source: Source;
  config: FileConfig;
  settings: LintSettings;
  fix?: SessionOptions['fix'];
  /** If it turns out to be large and minified, it will be passed over, and so need not be linted. */
  skipsBundle?: boolean;
  /** Another file's question needs it, and its findings are not wanted now. */
  isForSummary?: boolean;
}

/** Does a file's package bear on its findings? To JSHint it does not. */
export const readsPackage = ({ options }: FileConfig): boolean => isModern(options) || detects(options);

/** All that it takes to lint a source by itself. */
export function requestFor(
  { options }: Project,
  source: Source & SourceOptions,
  config: FileConfig,
  packages: () => Packages,
): LintRequest {
  const settings = settingsOf(config, source.path);
  if (readsPackage(config) || needsCompiler(source.path, config))
    Object.assign(settings, packages().settingsOf(source.path, config));
  // The files in `scripts` are classic scripts, whatever their package is.
  if (settings.packageType && config.options.scripts && isListed(source.path, scriptPatternsOf(config)))
    settings.packageType = undefined;
  settings.extract = source.extract ?? options.extract ?? 'never';
  settings.uncapped = config.baseline !== undefined;
  settings.reportUnusedDirectives = options.reportUnusedDirectives ?? false;
  settings.offerFixes = options.offerFixes ?? true;
  settings.isInProject = true;
  return { source, config, settings, fix: source.isReadOnly ? undefined : options.fix };
}

/** Few results need their text again, so a file is read anew rather than kept in memory. */
export function textOf(source: Source): string {
  return (source.contents === undefined ? readSourceText(source) : decode(source.contents)?.text) ?? '';
}

/** Fixes are written to a file that comes without `contents`. */
export type Input = Source & SourceOptions;

/** A file that is linted and fixed by itself, and whose text is no longer held. */
export interface LintedSource {
  request: LintRequest & { source: Input };
  result: TextResult;
  fix?: Required<Pick<FileResult, 'original' | 'fixed'>>;
  /** Waits for ESLint, and adds its findings. */
  withEslint?: (own: Finding[]) => Finding[];
}
