// The LISP or the LAP of the program. Selecting in the editor lights up what was made from the selection.

import { make } from "./dom";
import { Latest, on } from "./machine";
import type { Program } from "./program";
import type { Piece } from "./protocol";
import type { Range } from "./snapshot";

const sourceOf = ([, , from, to]: Piece): Range => ({ from, to });
const within = (a: Range, b: Range): boolean => a.from >= b.from && a.to <= b.to;

function shortest<T>(all: T[], rangeOf: (one: T) => Range): T | undefined {
  const length = (one: T): number => rangeOf(one).to - rangeOf(one).from;
  return all.reduce<T | undefined>(
    (best, one) => (best === undefined || length(one) < length(best) ? one : best),
    undefined,
  );
}

export class Listing {
  readonly job = new Latest();
  /** A sentence on how the listing went. */
  verdict = "";
  /** The program's text when it was listed, or nothing if there is no listing. */
  private source?: string;
  private text = "";
  private messages = "";
  private pieces: Piece[] = [];
  private log = "";

  constructor(
    private readonly box: HTMLElement,
    private readonly task: "translate" | "compile",
    private readonly program: Program,
  ) {
    on("log", ({ id, text }) => {
      if (id === this.job.id) this.log += text;
    });
    box.onclick = (): void => this.selectSource();
  }

  get isCurrent(): boolean {
    return this.source === this.program.editor.text;
  }

  clear(): void {
    this.job.stop();
    this.source = undefined;
    this.box.replaceChildren();
  }

  async make(): Promise<void> {
    const { language } = this.program;
    const job = this.program.job(this.task);
    if (!language.tasks.includes(this.task)) {
      const none = `${language.title} has no compiler here: it is interpreted.`;
      this.show(job.text, this.task === "translate" ? job.text : none, "", []);
      this.verdict = this.task === "translate" ? "The program is LISP already." : none;
      return;
    }
    this.log = "";
    const outcome = await this.job.ask(job);
    if (!outcome) return;
    const { result = "", error, pieces = [] } = outcome;
    this.show(job.text, result, this.log || (error ?? ""), pieces);
    const done = this.task === "translate" ? "translated" : "compiled";
    const advice = pieces.length > 0 ? " Select a part of it to see what that became." : "";
    this.verdict = error ? `The program could not be ${done}.` : `The program has been ${done}.${advice}`;
  }

  private show(source: string, text: string, messages: string, pieces: Piece[]): void {
    Object.assign(this, { source, text, messages, pieces: pieces.toSorted((a, b) => a[0] - b[0]) });
    this.draw([]);
    this.light();
  }

  /** Returns the selection if it has whole expressions, and otherwise the smallest expression around it. */
  private chosen(): Range | undefined {
    const { selection, text } = this.program.editor;
    const sources = this.pieces.map(sourceOf);
    if (sources.some((source) => within(source, selection))) return selection;
    const around = shortest(
      sources.filter((source) => within(selection, source)),
      (source) => source,
    );
    const isCursor = selection.from === selection.to;
    return isCursor && text.slice(around?.from, around?.to).includes("\n") ? undefined : around;
  }

  /** Lights up the pieces that have come from the editor's selection. */
  light(): void {
    if (this.box.hidden) return;
    const chosen = this.isCurrent ? this.chosen() : undefined;
    this.program.editor.marks.light("linked", chosen);
    if (this.source === undefined || (!chosen && !this.box.querySelector("mark"))) return;
    this.draw(chosen ? this.pieces.filter((piece) => within(sourceOf(piece), chosen)) : []);
    const first = this.box.querySelector("mark");
    const top = first ? first.getBoundingClientRect().top - this.box.getBoundingClientRect().top : 0;
    if (top < 0 || top > this.box.clientHeight - 40) this.box.scrollTop += top - this.box.clientHeight / 3;
  }

  private draw(lit: Piece[]): void {
    const parts = make("span", { className: "listed" });
    let done = 0;
    for (const [from, to] of lit) {
      if (from < done) continue; // it is inside the last one
      parts.append(this.text.slice(done, from), make("mark", {}, this.text.slice(from, to)));
      done = to;
    }
    parts.append(this.text.slice(done));
    this.box.replaceChildren(make("span", { className: "fault" }, this.messages), parts);
  }

  /** Selects in the editor what the piece under a click was made from. */
  private selectSource(): void {
    const { anchorNode, anchorOffset = 0, isCollapsed } = getSelection() ?? {};
    const listed = this.box.querySelector(".listed");
    if (!this.isCurrent || !isCollapsed || !anchorNode || !listed?.contains(anchorNode)) return;
    const before = document.createRange();
    before.setStart(listed, 0);
    before.setEnd(anchorNode, anchorOffset);
    const at = before.toString().length;
    const piece = shortest(
      this.pieces.filter(([from, to]) => from <= at && at < to),
      ([from, to]) => ({ from, to }),
    );
    if (piece) this.program.editor.select(sourceOf(piece));
  }
}
