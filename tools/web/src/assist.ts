// Help while one types: the findings of "check", completion, and the reference on hovering.

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { make } from "./dom";
import { Latest } from "./machine";
import { entriesOf, render, type Section } from "./pages";
import type { Program } from "./program";

const beforeCheck = 400; // milliseconds without an edit

/** Returns the pattern of a name. In the MLISPs a question mark makes any sign a part of one. */
function namePattern(program: Program): RegExp {
  return program.language.name.startsWith("mlisp") ? /(?:[\w!]|\?\S)+/g : /[^\s()[\],."@~;]+/g;
}

const plainName = (word: string): string => word.replace(/\?(.)/g, "$1").toUpperCase();

function inText(view: Pick<EditorView, "state">, position: number): boolean {
  return /comment|string/.test(syntaxTree(view.state).resolveInner(position, -1).name);
}

function description(sections: Section[]): HTMLElement {
  return make("div", { className: "entry prose" }, ...sections.map(render));
}

export function prepareAssistance(program: Program): void {
  const { editor } = program;
  const checks = new Latest();
  let definitions = new Map<string, number>();
  let checkedLines: string[] = [];
  let timer = 0;

  async function check(): Promise<void> {
    const job = program.job("check");
    if (!program.language.tasks.includes("check") || !job.text.trim()) return editor.marks.problems("check");
    const snapshot = editor.snapshot();
    const outcome = await checks.ask(job);
    if (!outcome) return;
    editor.marks.problems("check", { problems: outcome.problems ?? [], snapshot });
    const found = Object.entries(outcome.definitions ?? {});
    if (found.length === 0 && outcome.problems?.length) return; // a half-typed line may hide them
    definitions = new Map(found);
    checkedLines = job.text.split("\n");
  }

  const checkSoon = (): void => {
    checks.stop();
    clearTimeout(timer);
    timer = setTimeout(check, beforeCheck);
  };
  program.addEventListener("text", checkSoon);
  program.addEventListener("open", () => {
    definitions = new Map();
    editor.marks.problems("check");
    checkSoon();
  });

  const heading = (name: string): string | undefined => checkedLines[(definitions.get(name) ?? 0) - 1]?.trim();

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const word = context.matchBefore(new RegExp(namePattern(program).source));
    if ((!context.explicit && (word?.text.length ?? 0) < 2) || inText(context, context.pos)) return null;
    const lowerCase = /^[^A-Z]*[a-z][^A-Z]*$/.test(context.state.doc.toString()); // such a program is read as capitals
    const spelled = (name: string): string => {
      const escaped = program.language.name.startsWith("mlisp") ? name.replace(/[^\w!:]/g, "?$&") : name;
      return lowerCase ? escaped.toLowerCase() : escaped;
    };
    const own = [...definitions.keys()].map(
      (name): Completion => ({ label: spelled(name), detail: heading(name), boost: 50 }),
    );
    const builtIn = [...(await entriesOf(program.language))]
      .filter(([name]) => /[A-Z]/.test(name) && !definitions.has(name))
      .map(([name, sections]): Completion => ({ label: spelled(name), info: () => description(sections.slice(0, 1)) }));
    return { from: word?.from ?? context.pos, options: [...own, ...builtIn], validFor: /^\w+$/ };
  }

  async function hover(view: EditorView, position: number, side: number): Promise<Tooltip | null> {
    const line = view.state.doc.lineAt(position);
    const at = position - line.from - (side < 0 ? 1 : 0);
    if (inText(view, line.from + at + 1)) return null;
    const word = [...line.text.matchAll(namePattern(program))].find(
      ({ index, 0: text }) => index <= at && at < index + text.length,
    );
    const [from, text] = word ? [word.index, word[0]] : [at, line.text[at] ?? ""];
    const own = heading(plainName(text));
    const sections = own ? [] : (await entriesOf(program.language)).get(plainName(text));
    if (!sections) return null;
    const dom = own ? make("div", { className: "entry" }, make("code", {}, own)) : description(sections.slice(0, 1));
    return { pos: line.from + from, end: line.from + from + text.length, create: () => ({ dom }) };
  }

  // Nothing is chosen at first, so that Enter still starts a new line.
  editor.extensions.push(
    autocompletion({ override: [complete], selectOnOpen: false, icons: false }),
    hoverTooltip(hover),
  );
}
