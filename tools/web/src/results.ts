// Run, Stop and Compile, and the tabs that show what came of them.

import { byId, make, print, tabs } from "./dom";
import { ask, on, send } from "./machine";
import type { Program } from "./program";
import type { Outcome, Task } from "./protocol";

const output = byId("printed");
const status = byId("status");
const answer = byId<HTMLFormElement>("answer");
const line = byId<HTMLInputElement>("line");
const stopButton = byId<HTMLButtonElement>("stop");
const compiled = byId<HTMLInputElement>("compiled");

const count = (n: number): string => n.toLocaleString("en");
const seconds = (n: number): string => `${n.toFixed(n < 10 ? 3 : 1)} s`;

export class Results {
  private readonly choose = tabs(byId("results"), (panel) => void this.fill(panel));
  /** The job whose output is shown, and those that are making a listing. */
  private running = 0;
  private readonly listing = new Map<number, HTMLElement>();
  /** The text from which each listing was made. */
  private readonly listed = new Map<string, string>();

  constructor(private readonly program: Program) {
    byId("run").onclick = (): void => void this.run();
    byId("compile").onclick = (): void => this.compile();
    stopButton.onclick = (): void => this.stop();
    byId("write").addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) event.shiftKey ? this.compile() : void this.run();
      if (event.key === "Escape") this.stop();
    });
    program.addEventListener("open", () => this.clear());
    on("output", ({ id, text }) => id === this.running && print(output, text));
    on("log", ({ id, text }) => {
      const box = id === this.running ? output : this.listing.get(id);
      if (box) print(box, make("span", { className: "fault" }, text));
    });
    on("reading", ({ id }) => (id === this.running ? this.prompt() : send({ kind: "input", id, text: "" })));
    answer.onsubmit = (event): void => {
      event.preventDefault();
      this.reply(`${line.value}\n`);
    };
    byId("end").onclick = (): void => this.reply("");
  }

  private prompt(): void {
    answer.hidden = false;
    status.textContent = "The program is waiting for a line.";
    line.focus();
  }

  private reply(text: string): void {
    print(output, make("span", { className: "typed" }, text));
    send({ kind: "input", id: this.running, text });
    line.value = "";
    status.textContent = "Running…";
  }

  private stop(): void {
    for (const id of [this.running, ...this.listing.keys()]) send({ kind: "stop", id });
  }

  private showBusy(): void {
    const idle = this.running === 0 && this.listing.size === 0;
    if (idle && (document.activeElement === stopButton || answer.contains(document.activeElement))) byId("run").focus();
    stopButton.disabled = idle;
    answer.hidden ||= this.running === 0;
  }

  private clear(): void {
    this.stop();
    this.running = 0;
    this.listing.clear();
    this.listed.clear();
    const { tasks } = this.program.language;
    byId<HTMLButtonElement>("compile").disabled = !tasks.includes("compile");
    compiled.disabled = !tasks.includes("exec-compiled");
    compiled.checked &&= !compiled.disabled;
    output.replaceChildren();
    byId("cost").replaceChildren("Run the program to see what it costs.");
    status.textContent = "Ready to run.";
    this.program.editor.mark([]);
    this.choose("output");
    this.showBusy();
  }

  private start(task: Task): ReturnType<typeof ask> {
    const { language, name, editor } = this.program;
    return ask((id) => ({ kind: "run", id, task, language: language.name, name, text: editor.text }));
  }

  async run(): Promise<void> {
    this.clear();
    const { id, done } = this.start(compiled.checked ? "exec-compiled" : "exec");
    this.running = id;
    status.textContent = "Running…";
    this.showBusy();
    const { error, cost, problems } = await done;
    if (id !== this.running) return;
    this.running = 0;
    this.showBusy();
    this.program.editor.mark(problems ?? []);
    if (cost) this.showCost(cost);
    status.textContent =
      error ?? `Done: ${count(cost?.instructions ?? 0)} instructions, ${seconds(cost?.seconds ?? 0)} on a KA10.`;
  }

  private showCost(cost: NonNullable<Outcome["cost"]>): void {
    const rows = [
      ["Instructions", count(cost.instructions)],
      ["Time on a KA10", seconds(cost.seconds)],
      ["Time here", seconds(cost.hostSeconds)],
    ];
    byId("cost").replaceChildren(
      make("dl", {}, ...rows.flatMap(([what = "", figure = ""]) => [make("dt", {}, what), make("dd", {}, figure)])),
      make("p", {}, "All of it ran as PDP-10 code: the translator, any compiling, LISP, and the program."),
    );
  }

  private compile(): void {
    if (!this.program.language.tasks.includes("compile")) return;
    this.listed.delete("lap");
    this.choose("lap");
  }

  /** Makes the LISP or the LAP when its tab is chosen, unless it is up to date. */
  private async fill(panel: string): Promise<void> {
    const task = ({ lisp: "translate", lap: "compile" } as const)[panel];
    const { language, editor } = this.program;
    const text = editor.text;
    if (!task || this.listed.get(panel) === text) return;
    const box = byId(panel);
    if (!language.tasks.includes(task)) {
      box.textContent = task === "translate" ? text : `${language.title} has no compiler here: it is interpreted.`;
      return;
    }
    for (const [id, other] of this.listing) if (other === box && this.listing.delete(id)) send({ kind: "stop", id });
    const { id, done } = this.start(task);
    const wait = make("span", { className: "comment" }, "Working…\n");
    box.replaceChildren(wait);
    this.listing.set(id, box);
    this.showBusy();
    const { result, error, problems } = await done;
    if (!this.listing.delete(id)) return;
    this.showBusy();
    wait.remove();
    box.append(error ?? result ?? "");
    requestAnimationFrame(() => box.scrollTo(0, 0));
    if (!error) this.listed.set(panel, text);
    if (error) editor.mark(problems ?? []);
  }
}
