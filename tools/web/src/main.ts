// The page: it joins the four views, and opens the first program.

import { prepareBuild } from "./build";
import { attempt, byId, tabs } from "./dom";
import { prepareFiles } from "./files";
import { ready } from "./machine";
import { Program } from "./program";
import { Results } from "./results";
import { openTerminal, type } from "./terminal";

/** The name of a file as the monitor knows it, with nothing in it that could be taken for a command. */
function monitorName(name: string): { base: string; extension: string } {
  const [, base = "", extension = ""] = /^(.*?)(?:\.([^.]*))?$/s.exec(name.toUpperCase().replaceAll(" ", "")) ?? [];
  const plain = (part: string, length: number): string => part.slice(0, length).replace(/[^A-Z0-9]/g, "?");
  return { base: plain(base, 6), extension: plain(extension, 3) };
}

byId("dismiss").onclick = (): void => {
  byId("notice").hidden = true;
  byId("messages").replaceChildren();
};

const catalogue = await ready;
const program = new Program(catalogue);
const results = new Results(program);
prepareBuild(catalogue.steps);

const show = tabs(byId("views"), (view) => {
  if (view === "write" || view === "build") return;
  void program.save().then(listFiles);
  if (view !== "terminal") return;
  const { base, extension } = monitorName(program.name);
  const file = extension ? `(${base}.${extension})` : base;
  byId("try").textContent = `(MLISP ${program.language.name === "mlisp" ? file : "FOO"})`;
  openTerminal();
});
byId("views").addEventListener("click", () => byId("terminal").hidden || openTerminal().focus());

async function edit(name: string): Promise<void> {
  await program.openFile(name);
  show("write");
}

const listFiles = prepareFiles({
  edit,
  async run(name): Promise<void> {
    const { base, extension } = monitorName(name);
    if (`${base}${extension}`.includes("?")) throw new Error(`${name} cannot be typed: name it in letters and digits.`);
    show("terminal");
    openTerminal().focus();
    type(`\x03RUN DSK:${base}.${extension}\r`);
  },
  async added([name = "", ...others]): Promise<void> {
    if (others.length === 0 && program.languageOf(name) && !byId("write").hidden) await edit(name);
    else show("files");
  },
});

addEventListener("hashchange", async () => (await attempt(program.openLink())) === true && show("write"));
const isExample = await program.openFirst();
byId("main").inert = byId("views").inert = false;
if (isExample) await results.run();
