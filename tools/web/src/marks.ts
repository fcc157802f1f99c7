// What the editor marks in the text: problems, the statement at which a program has stopped, and the expression that a listing shows.

import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Problem } from "./protocol";
import type { Range, Snapshot } from "./snapshot";

const light = StateEffect.define<{ kind: string; range?: Range }>();

/** Makes a field for one range, which has the class of its kind. */
function lit(kind: string): Extension {
  return StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, { effects, changes }): DecorationSet {
      const effect = effects.findLast((e) => e.is(light) && e.value.kind === kind);
      if (!effect) return marks.map(changes);
      const { from, to } = effect.value.range ?? { from: 0, to: 0 };
      return from < to ? Decoration.set(Decoration.mark({ class: kind }).range(from, to)) : Decoration.none;
    },
    provide: (field) => EditorView.decorations.from(field),
  });
}

interface Found {
  problems: Problem[];
  snapshot: Snapshot;
}

export class Marks {
  static readonly extensions = [lintGutter(), lit("reached"), lit("linked")];
  private found: { run?: Found; check?: Found } = {};

  constructor(private readonly view: EditorView) {}

  forget(): void {
    this.found = {};
  }

  /** Marks the problems of a run or of a check, in the text that had them. A run's first is brought into view. */
  problems(from: "run" | "check", found?: Found): void {
    this.found[from] = found;
    const ran = this.diagnostics("run");
    const { doc } = this.view.state;
    const isNew = (a: Diagnostic): boolean =>
      !ran.some((b) => a.message === b.message && doc.lineAt(a.from).number === doc.lineAt(b.from).number);
    this.view.dispatch(setDiagnostics(this.view.state, [...ran, ...this.diagnostics("check").filter(isNew)]));
    if (from === "run" && ran[0]) this.reveal(ran[0].from);
  }

  private diagnostics(from: "run" | "check"): Diagnostic[] {
    const { problems = [], snapshot } = this.found[from] ?? {};
    return problems.flatMap(({ line, column, warning, message, hint }) => {
      const range = line >= 1 && snapshot?.locate(line, from === "check" ? column : 0);
      return range ? { ...range, severity: warning ? "warning" : "error", message: `${message}\n${hint}`.trim() } : [];
    });
  }

  light(kind: "reached" | "linked", range?: Range): void {
    this.view.dispatch({ effects: light.of({ kind, range }) });
  }

  reveal(position: number): void {
    this.view.dispatch({ effects: EditorView.scrollIntoView(position, { yMargin: 40 }) });
  }
}
