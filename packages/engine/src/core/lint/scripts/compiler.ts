import type { Report } from '../../base/codes.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import type { Binding } from '../../scope/model.ts';
import type { Markup } from '../../source/embedded.ts';

/** The names that code without a tree mentions. */
export interface Mentions {
  used: Set<string>;
  /** It may declare any of these, so calling them undefined would only echo the fault. */
  declared: Set<string>;
}

/** The names that a template sees, each with its declaration if it has one in the ordinary way. */
export type Visible = Map<string, Binding | undefined>;

/** What a component's compiler makes of its scripts, beyond what the language says. */
export interface Compiler {
  /** Changes what the template sees from the scripts' top-level names. Returns false if it may see any name. */
  expose?(visible: Visible, scripts: readonly LintedFile[]): boolean;
  /** Tells a script or the template of the names that the compiler declares and uses for it. */
  introduce?(file: LintedFile, visible: Visible, mentions: Mentions): void;
  /** The template's assignments go to what a name holds, so a constant can take them. */
  assignsThrough?: true;
  /** Does the code mean something else to the compiler? */
  excuses?(report: Report, file: LintedFile, markup: Markup): boolean;
}
