// The Cost view: what the last run took, and the share of each function.

import { byId, make } from "./dom";
import { Latest } from "./machine";
import type { Cost, Job, Outcome } from "./protocol";

const totals = byId("totals");
const shares = byId("shares");

export const count = (n: number): string => n.toLocaleString("en");
export const seconds = (n: number): string => `${n.toFixed(n < 10 ? 3 : 1)} s`;

function row(name: string, cost: Cost, whole: Cost): HTMLElement {
  const share = `${((100 * cost.seconds) / whole.seconds).toFixed(1)}%`;
  const cells = [seconds(cost.seconds), share, count(cost.instructions)].map((figure) => make("td", {}, figure));
  const line = make("tr", {}, make("th", { scope: "row" }, name), ...cells);
  line.style.setProperty("--share", share);
  return line;
}

function table(functions: NonNullable<Outcome["functions"]>, whole: Cost): HTMLElement {
  const rest = (figure: keyof Cost): number =>
    Math.max(0, whole[figure] - functions.reduce((sum, f) => sum + f[figure], 0));
  const headings = ["Function", "KA10 time", "Share", "Instructions"].map((text) => make("th", { scope: "col" }, text));
  const others = functions.some(({ name }) => name === "")
    ? "starting and translating"
    : "starting, translating and the top level";
  return make(
    "table",
    {},
    make("caption", {}, "Each function is charged for the built-in functions that it calls, but not for yours."),
    make("thead", {}, make("tr", {}, ...headings)),
    make(
      "tbody",
      {},
      ...functions.map((f) => row(f.name || "the main program", f, whole)),
      row(others, { instructions: rest("instructions"), seconds: rest("seconds") }, whole),
    ),
  );
}

export class CostView {
  readonly job = new Latest();
  /** The job that repeats the last run, and that run's cost, until its functions have been counted. */
  private uncounted?: { profile: Job; cost: Cost };

  clear(): void {
    this.job.stop();
    this.uncounted = undefined;
    totals.replaceChildren();
    shares.replaceChildren("Run the program to see what it costs.");
  }

  show(cost: NonNullable<Outcome["cost"]>, profile?: Job): void {
    const rows = [
      ["Instructions", count(cost.instructions)],
      ["Time on a KA10", seconds(cost.seconds)],
      ["Time here", seconds(cost.hostSeconds)],
    ];
    totals.replaceChildren(
      ...rows.map(([what = "", figure = ""]) => make("div", {}, make("dt", {}, what), make("dd", {}, figure))),
    );
    shares.replaceChildren(
      profile ? "" : "This language keeps no record of its functions, so the time cannot be divided among them.",
    );
    this.uncounted = profile && { profile, cost };
  }

  /** Runs the program again, an instruction at a time, unless that has been done. */
  async countFunctions(): Promise<void> {
    if (!this.uncounted || this.job.id) return;
    const { profile, cost: first } = this.uncounted;
    shares.replaceChildren("The program is being run again, to count the time of each function…");
    const outcome = await this.job.ask({ ...profile, kind: "run" });
    if (!outcome) return;
    this.uncounted = undefined;
    const { functions, cost, error } = outcome;
    const differs =
      cost?.instructions !== first.instructions &&
      "the second run was not the same as the first, and these are its figures";
    const remark = error ?? differs;
    shares.replaceChildren(
      remark ? make("p", {}, `Note: ${remark}.`) : "",
      functions && cost ? table(functions, cost) : "",
    );
  }

  stop(): void {
    if (this.job.id) shares.replaceChildren("The count was stopped. Choose Cost to start it again.");
    this.job.stop();
  }
}
