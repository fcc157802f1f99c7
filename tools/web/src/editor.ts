// The editor: CodeMirror, with the signs.

import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { Compartment, EditorState, type Extension, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, type ViewUpdate } from "@codemirror/view";
import { highlighting } from "./highlight";
import { Marks } from "./marks";
import { signOf } from "./signs";
import { type Edits, type Range, Snapshot } from "./snapshot";

/** It sends the event "select" when the selection has moved. */
export class Editor extends EventTarget {
  readonly marks: Marks;
  /** What other parts of the page add. They take effect when a text is opened. */
  readonly extensions: Extension[] = [];
  private readonly view: EditorView;
  private readonly colours = new Compartment();
  private edits: Edits = {};

  constructor(
    parent: HTMLElement,
    private readonly changed: (byUser: boolean) => void,
  ) {
    super();
    this.view = new EditorView({ parent });
    this.marks = new Marks(this.view);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get selection(): Range {
    return this.view.state.selection.main;
  }

  snapshot(): Snapshot {
    return new Snapshot(this.view.state.doc, this.edits);
  }

  /** Starts on another text, with no history. */
  open(doc: string): void {
    const extensions = [
      lineNumbers(),
      Marks.extensions,
      EditorView.lineWrapping,
      history(),
      bracketMatching(),
      this.colours.of([]),
      this.extensions,
      keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": "Program", autocapitalize: "characters", tabindex: "0" }),
      EditorView.updateListener.of((update) => this.updated(update)),
    ];
    const signs = EditorView.domEventHandlers({
      keydown: (event) => {
        const sign = signOf(event);
        if (sign) this.type(sign);
        return sign !== undefined;
      },
      drop: (event) => Boolean(event.dataTransfer?.files.length), // a file goes to DSK:, not into the text
    });
    this.edits = {};
    this.marks.forget();
    this.view.setState(EditorState.create({ doc, extensions: [signs, extensions] }));
  }

  private updated({ docChanged, selectionSet, changes, transactions }: ViewUpdate): void {
    if (docChanged) {
      const next = {};
      Object.assign(this.edits, { changes: changes.desc, next });
      this.edits = next;
      this.changed(!transactions.some((t) => t.annotation(Transaction.remote)));
    }
    if (selectionSet) this.dispatchEvent(new Event("select"));
  }

  /** Takes a text that was changed elsewhere. The cursor keeps its place, and Undo brings the earlier text back. */
  replace(text: string): void {
    const old = this.text;
    const most = Math.min(old.length, text.length);
    let [before, after] = [0, 0];
    while (before < most && old[before] === text[before]) before++;
    while (before + after < most && old.at(-1 - after) === text.at(-1 - after)) after++;
    this.view.dispatch({
      changes: { from: before, to: old.length - after, insert: text.slice(before, text.length - after) },
      annotations: [Transaction.remote.of(true), isolateHistory.of("full")],
    });
  }

  colour(language: string): void {
    this.view.dispatch({ effects: this.colours.reconfigure(highlighting(language)) });
  }

  type(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text), { scrollIntoView: true });
    this.view.focus();
  }

  select({ from, to }: Range): void {
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  }
}
