// The calls and the variables of a program that is being stepped, and the buttons that take it further.

import { byId, make } from "./dom";
import type { Editor } from "./editor";
import type { Order, Pause } from "./protocol";
import type { Snapshot } from "./snapshot";

const pane = byId("stepping");
const calls = byId("calls");
const buttons = [...pane.querySelectorAll<HTMLButtonElement>("[data-order]")];

const list = (variables: string[]): HTMLElement => make("ul", {}, ...variables.map((text) => make("li", {}, text)));

export class Stepping {
  /** The text that is running. It is set only while the program waits for an order. */
  private waiting?: Snapshot;

  constructor(
    private readonly editor: Editor,
    resume: (order: Order, line: number) => void,
  ) {
    for (const button of buttons) {
      button.onclick = (): void => {
        const line = this.waiting?.lineAt(editor.selection.from);
        if (line === undefined) return;
        this.wait(undefined);
        resume(button.dataset.order as Order, line);
      };
    }
  }

  /** The buttons keep the focus while the program runs, so that Enter takes the next step. */
  private wait(snapshot: Snapshot | undefined): void {
    this.waiting = snapshot;
    for (const button of buttons) button.ariaDisabled = snapshot ? null : "true";
    calls.classList.toggle("stale", !snapshot);
    if (!snapshot) this.editor.marks.light("reached");
  }

  show(pause: Pause, snapshot: Snapshot): void {
    const reach = (line: number): void => {
      const range = line > 0 ? snapshot.locate(line) : undefined;
      this.editor.marks.light("reached", range);
      if (range) this.editor.marks.reveal(range.from);
    };
    const frames = pause.frames.map(({ heading, line, variables }, i) => {
      const summary = make(
        "summary",
        { onclick: () => reach(line) },
        heading,
        make("span", {}, line ? ` at line ${line}` : ""),
      );
      return make("details", { open: i === 0 }, summary, list(variables));
    });
    const omitted = pause.calls - frames.length;
    calls.replaceChildren(
      pause.fault && make("p", { className: "fault" }, pause.fault),
      ...frames,
      omitted > 0 ? make("p", {}, `${omitted} more calls are not shown.`) : "",
      pause.globals.length > 0
        ? make("details", { open: true }, make("summary", {}, "global variables"), list(pause.globals))
        : "",
    );
    const isFirst = pane.hidden;
    pane.hidden = false;
    if (isFirst) buttons[0]?.focus();
    this.wait(snapshot);
    reach(pause.frames[0]?.line ?? 0);
  }

  end(): void {
    if (pane.contains(document.activeElement)) byId("step").focus({ preventScroll: true });
    pane.hidden = true;
    this.wait(undefined);
  }
}
