// What to type at the terminal in order to run a file.

import { byId, make } from "./dom";
import { ask } from "./machine";
import type { Program } from "./program";

/** For each language, the lines that run the file FILE, and those that compile it. */
const dialogues: Record<string, { run: string[]; compile?: string[] }> = {
  mlisp: { run: ["R MLISP", "(MLISP FILE)"], compile: ["R MLISPC", "(MLISP FILE T)"] },
  mlisp69: { run: ["R MLIS69", "(MLISP FILE)"], compile: ["R MLIS69", "(MLISP FILE OUT T)"] },
  mlisp2: { run: ["R MLISP2", "(PARSE FILE)"] },
  "mlisp2-early": { run: ["R MLISP2", "(SYSIN (EARLY.LSP))", "(PARSE FILE)"] },
  lisp: { run: ["R LISP", "NN", "(INC (INPUT DSK: FILE))"] },
  lisp3600: { run: ["R LS3600"] },
  lisp2: { run: ["R LISP2"] },
};

/** Returns a name of six letters and three by which the terminal's job finds this file and no other. */
export async function monitorName(name: string, unstoredText?: string): Promise<string> {
  const { result = "", error } = await ask({ kind: "offer", name, on: unstoredText === undefined, text: unstoredText })
    .done;
  if (error) throw new Error(error);
  return result;
}

/** Says above the terminal how to run and compile the editor's program there. */
export async function suggestCommands(program: Program): Promise<void> {
  await program.settled();
  const { name, language, state, editor } = program;
  const short = await monitorName(name, state === "saved" ? undefined : editor.text);
  const { run = [], compile } = dialogues[language.name] ?? {};
  const file = short.includes(".") ? `(${short})` : short;
  const lines = (id: string, all: string[]): HTMLElement =>
    make(
      "span",
      { id },
      ...all.flatMap((line, i) => [
        i > 0 ? ", then " : "",
        make(
          "kbd",
          {},
          line.replace("FILE", () => file),
        ),
      ]),
    );
  const purpose = run.some((line) => line.includes("FILE")) ? `run ${name}` : `start ${language.title}`;
  byId("try").replaceChildren(`To ${purpose}, type `, lines("toRun", run), ". ");
  if (compile) byId("try").append("To compile it, type ", lines("toCompile", compile), ". ");
}
