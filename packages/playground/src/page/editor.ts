import {
  defaultKeymap,
  history,
  historyKeymap,
  isolateHistory,
  redo,
  undo,
  undoDepth,
} from '@codemirror/commands';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Compartment, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view';
import type { Edit } from '@hintkit/engine/browser';
import { classHighlighter } from '@lezer/highlight';
import type { ShownFinding } from '../protocol.ts';

export interface EditorOptions {
  parent: Element;
  label: string;
  text: string;
  whenEmpty: string;
  highlighting: Extension;
  onChange: () => void;
}

/** The editor draws a line anew for each key, which thousands of marks on minified code would make slow. */
const MOST_MARKS_ON_A_LINE = 50;

/** All that the page needs of CodeMirror. Tab is left unbound, so that the keyboard is never trapped. */
export class Editor {
  private readonly view: EditorView;
  private readonly language = new Compartment();

  constructor({ parent, label, text, whenEmpty, highlighting, onChange }: EditorOptions) {
    const extensions = [
      this.language.of(highlighting),
      syntaxHighlighting(classHighlighter),
      highlightSpecialChars(),
      lineNumbers(),
      bracketMatching(),
      indentOnInput(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      placeholder(whenEmpty),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ];
    this.view = new EditorView({ parent, doc: text, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get canUndo(): boolean {
    return undoDepth(this.view.state) > 0;
  }

  undo(): void {
    undo(this.view);
  }

  redo(): void {
    redo(this.view);
  }

  /** Makes the edits as one step of the undo history. */
  apply(edits: Edit[]): void {
    const changes = edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  /** Replaces only the part that differs, so that the view stays where it is. */
  replace(text: string): void {
    const old = this.text;
    if (text === old) return;
    const shorter = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === text[head]) head++;
    while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    this.apply([{ start: head, end: old.length - tail, text: text.slice(head, text.length - tail) }]);
  }

  highlightAs(highlighting: Extension): void {
    this.view.dispatch({ effects: this.language.reconfigure(highlighting) });
  }

  /** Takes the findings in the order of their places. */
  underline(findings: ShownFinding[]): void {
    const diagnostics = findings.flatMap(({ place, severity, message, help, check }, index) => {
      if (!place || findings[index - MOST_MARKS_ON_A_LINE]?.place?.line === place.line) return [];
      return {
        ...this.clamp(place),
        severity,
        message: help ? `${message} ${help}` : message,
        source: check,
      };
    });
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** Takes the focus, and selects a range if one is given. */
  reveal(range?: { from: number; to: number }): void {
    this.view.focus();
    if (!range) return;
    const { from, to } = this.clamp(range);
    const effects = EditorView.scrollIntoView(from, { yMargin: 80 });
    this.view.dispatch({ selection: { anchor: to, head: from }, effects });
  }

  private clamp({ from, to }: { from: number; to: number }): { from: number; to: number } {
    const { length } = this.view.state.doc;
    return { from: Math.min(from, length), to: Math.min(to, length) };
  }
}
