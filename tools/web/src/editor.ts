// The editor: CodeMirror, with the signs and the marks of errors.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { highlighting } from "./highlight";
import type { Problem } from "./protocol";
import { signOf } from "./signs";

export class Editor {
  private readonly view: EditorView;
  private readonly colours = new Compartment();

  constructor(
    parent: HTMLElement,
    private readonly edited: () => void,
  ) {
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts on another text, with no history. */
  open(doc: string): void {
    const extensions = [
      lineNumbers(),
      lintGutter(),
      EditorView.lineWrapping,
      history(),
      bracketMatching(),
      this.colours.of([]),
      keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": "Program", autocapitalize: "characters" }),
      EditorView.updateListener.of((update) => update.docChanged && this.edited()),
      EditorView.domEventHandlers({
        keydown: (event) => {
          const sign = signOf(event);
          if (sign) this.type(sign);
          return sign !== undefined;
        },
        drop: (event) => Boolean(event.dataTransfer?.files.length), // a file goes to DSK:, not into the text
      }),
    ];
    this.view.setState(EditorState.create({ doc, extensions }));
  }

  colour(language: string): void {
    this.view.dispatch({ effects: this.colours.reconfigure(highlighting(language)) });
  }

  type(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text), { scrollIntoView: true });
    this.view.focus();
  }

  /** Marks the lines of problems, and brings the first into view. */
  mark(problems: Problem[]): void {
    const { state } = this.view;
    const marks = problems
      .filter(({ line }) => line >= 1)
      .map(({ line, warning, message, hint }) => {
        const { from, to, text } = state.doc.line(Math.min(line, state.doc.lines));
        const severity = warning ? ("warning" as const) : ("error" as const);
        return { from: to - text.trimStart().length || from, to, severity, message: `${message}\n${hint}`.trim() };
      });
    this.view.dispatch(setDiagnostics(state, marks), {
      effects: marks.slice(0, 1).map(({ from }) => EditorView.scrollIntoView(from, { yMargin: 40 })),
    });
  }
}
