// The reports that a rendering cannot vouch for, since they are about a stand-in, or about a variable that code
// which it does not show may use. No check knows of templates, and this knows of no check.
import type { Report } from '../../base/codes.ts';
import { contains, rangeAt, type Range } from '../../base/ranges.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import type { Binding } from '../../scope/model.ts';
import { branchAt, type Choice } from '../../source/templates/choices.ts';
import { holdsStandIn } from '../../source/templates/stand-ins.ts';
import { masked, overlapsOf, quotedIn, startingIn, type Template } from '../../source/templates/template.ts';
import { firstOperandOf, type Identifier, type Node } from '../../syntax/nodes.ts';
import type { Analysis } from '../analyze-program.ts';
import { assignedIn, likelyDefinedIn, variablesIn } from '../summary/words.ts';
import type { RenderedScript, Rendering } from './renderer.ts';

/** What the code that a rendering does not show may do with a page's variables. */
class Unseen {
  readonly mentions: Set<string>;
  readonly assigns: Set<string>;
  readonly defines: Set<string>;

  constructor(code: string) {
    this.mentions = new Set(variablesIn(code));
    this.assigns = new Set(assignedIn(code));
    this.defines = new Set(likelyDefinedIn(code));
  }
}

/** Where tags print whole statements or members, in the script's offsets. */
function printedCodeIn({ fit, start }: RenderedScript, file: LintedFile): Range[] {
  return fit.filled.flatMap(({ slot, form }) => {
    const range = { start: slot.start - start, end: slot.end - start };
    const node = file.tokens.nodeAround(range.start);
    const isStatement = node.type === 'Identifier' && node.parent.type === 'ExpressionStatement';
    if (isStatement && holdsStandIn(node.name)) return node.parent;
    return slot.prints && form === '' ? range : [];
  });
}

/** The variable that a node starts with, as `a` in `a.b.c()`. */
function rootOf(node: Node): Identifier | undefined {
  const { parent } = node;
  let root: Node | undefined = parent.type === 'MemberExpression' && !parent.computed ? parent : node;
  while (root && root.type !== 'Identifier') root = firstOperandOf(root);
  return root;
}

interface Surroundings {
  text: string;
  unseen: Unseen;
  choices: readonly Choice[];
  /** Some script of the page has printed code, which sees the top level of all. */
  printsCode: boolean;
}

class ScriptDoubts {
  constructor(
    private readonly script: RenderedScript,
    private readonly file: LintedFile,
    private readonly around: Surroundings,
    private readonly printed: Range[],
  ) {}

  cover(report: Report): boolean {
    return this.isAboutStandIn(report) || this.isAboutOpenVariable(report.offset);
  }

  private isAboutStandIn({ offset, range, character, a, b, detail }: Report): boolean {
    const { start, fit, respelt } = this.script;
    const place = start + offset;
    if (rangeAt(respelt, place) || holdsStandIn([a, b, detail].join())) return true;
    // What is missing right after a stand-in, its tag may print.
    const tag = rangeAt(fit.filled, place) ?? rangeAt(fit.filled, place - 1);
    if (tag && (tag.form !== '' || tag.slot.prints)) return true;
    // Whether a comma or a parenthesis is needed beside a tag depends on what that gives.
    if (/[,(]/.test(this.file.text.charAt(offset)) && this.isBesideTag(offset)) return true;
    if (rangeAt(this.printed, offset) || (range && startingIn(this.printed, range).length > 0)) return true;
    // A rule that counts columns has seen two lines as one.
    return (
      character !== undefined &&
      /[\r\n]/.test(this.around.text.slice(start + (range?.start ?? offset), place))
    );
  }

  private isBesideTag(offset: number): boolean {
    const { tokens } = this.file;
    const { start, fit } = this.script;
    const around = {
      start: start + tokens.previousEnd(offset) - 1,
      end: start + tokens.next(offset + 1) + 1,
    };
    return overlapsOf(fit.filled, around).length > 0;
  }

  private isAboutOpenVariable(offset: number): boolean {
    const { tokens, scopes } = this.file;
    const { unseen } = this.around;
    const node = tokens.nodeAround(offset);
    const root = rootOf(node);
    if (!root) return false;
    const binding = scopes.bindingOf(root);
    if (!binding) return root === node && unseen.defines.has(root.name);
    if (unseen.assigns.has(root.name) || this.isInReachOfPrint(binding) || this.changesInLoop(binding))
      return true;
    const isRead = scopes.referencesIn(root).some(({ isWrite }) => !isWrite);
    return !isRead && unseen.mentions.has(root.name);
  }

  private isInReachOfPrint({ scope }: Binding): boolean {
    return scope.parent ? startingIn(this.printed, scope).length > 0 : this.around.printsCode;
  }

  /** A rendering has one round of each loop, and the next may read what that wrote. */
  private changesInLoop({ references, declarations: [{ id }] }: Binding): boolean {
    const { start } = this.script;
    return references.some(({ isWrite, id: written }) => {
      let choice = isWrite ? branchAt(this.around.choices, start + written.start)?.choice : undefined;
      while (choice && !choice.isLoop) choice = choice.parent?.choice;
      return choice !== undefined && !contains(choice, start + id.start);
    });
  }
}

export interface Doubts {
  cover(report: Report, analysis: Analysis): boolean;
}

export function doubtsAbout(rendering: Rendering, template: Template, choices: readonly Choice[]): Doubts {
  const { text, tags, scripts } = template;
  const hiddenCode = rendering.hidden
    .flatMap((branch) => overlapsOf(scripts, branch))
    .map((range) => masked(text, startingIn(tags, range), range));
  const quoted = scripts.flatMap((script) => startingIn(tags, script)).map((tag) => quotedIn(text, tag));
  const unseen = new Unseen([...hiddenCode, ...quoted].join('\n'));

  const byOffset = new Map(rendering.scripts.map((script) => [script.start, script]));
  const read = rendering.analyses.slice(template.page ? 1 : 0).flatMap(({ file, source }) => {
    const script = byOffset.get(source.offset)!;
    return file ? { file, script, printed: printedCodeIn(script, file) } : [];
  });
  const around = { text, unseen, choices, printsCode: read.some(({ printed }) => printed.length > 0) };
  const byFile = new Map(
    read.map(({ script, file, printed }) => [file, new ScriptDoubts(script, file, around, printed)]),
  );
  return { cover: (report, { file }) => report.offset >= 0 && (byFile.get(file!)?.cover(report) ?? false) };
}
