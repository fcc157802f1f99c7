// Run, Step, Stop and Compile, and the tabs that show what came of them.

import { CostView, count, seconds } from "./cost";
import { byId, tabs } from "./dom";
import { Listing } from "./listing";
import { Latest, on, send } from "./machine";
import * as output from "./output";
import type { Program } from "./program";
import type { Events, Outcome } from "./protocol";
import type { Snapshot } from "./snapshot";
import { Stepping } from "./stepping";

const status = byId("status");
const stopButton = byId<HTMLButtonElement>("stop");
const compiled = byId<HTMLInputElement>("compiled");
const checked = byId<HTMLInputElement>("checked");

const beforeListing = 500; // milliseconds without an edit

function summary({ error, starved, cost }: Outcome): string {
  const spent = `${count(cost?.instructions ?? 0)} instructions, ${seconds(cost?.seconds ?? 0)} on a KA10.`;
  return error ?? (starved ? `The input ended while the program was still reading, after ${spent}` : `Done: ${spent}`);
}

export class Results {
  readonly choose = tabs(byId("results"), (panel) => this.chosen(panel));
  private panel = "output";
  private readonly running = new Latest();
  private readonly listings: Record<string, Listing>;
  private readonly cost = new CostView();
  private readonly stepping: Stepping;
  /** The last run: its text, what has been typed to it, and how it stands. */
  private last?: { text: string; snapshot: Snapshot; input: string };
  private runStatus = "";
  /** The user has set the box Checked for this program. */
  private checkedByHand = false;
  private timer = 0;

  constructor(private readonly program: Program) {
    this.listings = {
      lisp: new Listing(byId("lisp"), "translate", program),
      lap: new Listing(byId("lap"), "compile", program),
    };
    this.stepping = new Stepping(program.editor, (text, line) => {
      send({ kind: "resume", id: this.running.id, text, line });
      this.say("Running…");
    });
    byId("run").onclick = (): void => void this.run();
    byId("step").onclick = (): void => void this.run("step");
    byId("compile").onclick = (): void => this.compile();
    stopButton.onclick = (): void => this.stop();
    checked.onchange = (): void => this.setChecked(checked.checked);
    output.prepareInput((text) => send({ kind: "input", id: this.running.id, text }));
    program.addEventListener("open", () => this.opened());
    program.addEventListener("text", () => this.edited());
    program.editor.addEventListener("select", () => queueMicrotask(() => this.listings[this.panel]?.light()));
    this.followRuns();
  }

  private followRuns(): void {
    const during = <K extends "output" | "log" | "reading" | "typed" | "refused" | "paused">(
      kind: K,
      handle: (event: Events[K]) => void,
    ): void => on(kind, (event) => event.id === this.running.id && handle(event));
    during("output", ({ text }) => output.print(text));
    during("log", ({ text }) => output.print(text, "fault"));
    during("refused", ({ text }) => this.say(text));
    during("reading", () => {
      this.say("The program is waiting for a line.");
      output.askForLine();
    });
    during("typed", ({ text }) => {
      if (this.last) this.last.input += text;
      output.echo(text);
      this.say("Running…");
    });
    during("paused", (pause) => {
      if (this.last) this.stepping.show(pause, this.last.snapshot);
      this.say(`The program has stopped at ${pause.fault ? "an error on " : ""}line ${pause.frames[0]?.line}.`);
    });
  }

  private say(text: string): void {
    status.textContent = this.runStatus = text;
  }

  setChecked(on: boolean): void {
    checked.checked = on && !checked.disabled;
    this.checkedByHand = true;
  }

  /** The user's own programs are checked, and an example or a link is run as it is until it is edited. */
  private defaultChecked(): void {
    if (!this.checkedByHand) checked.checked = !checked.disabled && this.program.state !== "untouched";
  }

  private opened(): void {
    const { tasks, canBeChecked } = this.program.language;
    byId<HTMLButtonElement>("compile").disabled = !tasks.includes("compile");
    byId<HTMLButtonElement>("step").disabled = !tasks.includes("step");
    compiled.disabled = !tasks.includes("exec-compiled");
    compiled.checked &&= !compiled.disabled;
    checked.disabled = !canBeChecked;
    this.checkedByHand = false;
    this.defaultChecked();
    for (const listing of Object.values(this.listings)) listing.clear();
    this.reset("Ready to run.");
  }

  private reset(text: string): void {
    this.stop();
    this.last = undefined;
    output.clear();
    this.cost.clear();
    this.program.editor.marks.problems("run");
    this.say(text);
    this.choose("output");
  }

  private edited(): void {
    this.defaultChecked();
    this.refresh();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.listings[this.panel] && this.chosen(this.panel), beforeListing);
  }

  /** Shows whether anything is running, and whether the panel is of an earlier text. */
  private refresh(): void {
    const listing = this.listings[this.panel];
    const isStale = listing
      ? !listing.isCurrent && byId(this.panel).hasChildNodes()
      : this.last && this.last.text !== this.program.editor.text;
    byId("stale").hidden = !isStale;
    const idle = ![this.running, this.cost.job, ...Object.values(this.listings).map(({ job }) => job)].some(
      ({ id }) => id,
    );
    if (idle && document.activeElement === stopButton) byId("run").focus({ preventScroll: true });
    stopButton.disabled = idle;
    if (this.running.id) return;
    output.stopAsking();
    this.stepping.end();
  }

  private chosen(panel: string): void {
    this.panel = panel;
    this.program.editor.marks.light("linked");
    const listing = this.listings[panel];
    status.textContent = this.runStatus;
    if (listing?.isCurrent) listing.light();
    if (listing) void this.list(listing);
    if (panel === "cost") void this.cost.countFunctions().then(() => this.refresh());
    this.refresh();
  }

  private async list(listing: Listing): Promise<void> {
    if (!listing.isCurrent) status.textContent = "Working…";
    if (!listing.isCurrent) await listing.make();
    if (listing === this.listings[this.panel] && listing.isCurrent) status.textContent = listing.verdict;
    this.refresh();
  }

  /** The page does not wait for the machine to notice. */
  stop(): void {
    if (this.running.id) this.runStatus = "Stopped.";
    if (!stopButton.disabled) status.textContent = "Stopped.";
    this.running.stop();
    this.cost.stop();
    for (const { job } of Object.values(this.listings)) job.stop();
    this.refresh();
  }

  compile(): void {
    if (this.program.language.tasks.includes("compile")) this.choose("lap");
  }

  async run(how: "exec" | "step" = "exec"): Promise<void> {
    const { editor, language } = this.program;
    this.reset("Running…");
    const isCompiled = how === "exec" && compiled.checked;
    const job = { ...this.program.job(isCompiled ? "exec-compiled" : how), checked: checked.checked };
    const last = { text: job.text, snapshot: editor.snapshot(), input: "" };
    this.last = last;
    const asked = this.running.ask(job);
    this.refresh();
    const outcome = await asked;
    if (!outcome) return;
    editor.marks.problems("run", { problems: outcome.problems ?? [], snapshot: last.snapshot });
    const profile = { ...job, task: isCompiled ? "profile-compiled" : "profile", input: last.input } as const;
    if (outcome.cost) this.cost.show(outcome.cost, language.tasks.includes("profile") ? profile : undefined);
    this.say(summary(outcome));
    if (this.panel === "cost") this.chosen("cost");
    this.refresh();
  }
}
