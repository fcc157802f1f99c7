// The page: it joins the views, and opens the first program.

import { prepareAssistance } from "./assist";
import { prepareBuild } from "./build";
import { openExample, openLink, prepareChoices } from "./choices";
import { monitorName, suggestCommands } from "./commands";
import * as disk from "./disk";
import { attempt, byId, tabs, tell } from "./dom";
import { prepareFiles } from "./files";
import { takeFiles } from "./incoming";
import { byExtension, named } from "./languages";
import { ready } from "./machine";
import { prepareManual, showManual } from "./manual";
import { Program } from "./program";
import { Results } from "./results";
import { insert, palette } from "./signs";
import { mayReplaceJob, openTerminal, type } from "./terminal";

const program = new Program();
const results = new Results(program);
prepareChoices(program);
prepareAssistance(program);
prepareBuild((await ready).steps);

palette(byId("signs"), (sign) => {
  const field = byId<HTMLInputElement>("line");
  if (document.activeElement === field) insert(field, sign);
  else program.editor.type(sign);
});

const show = tabs(byId("views"), (view) => {
  if (view === "files") void attempt(listFiles());
  if (view === "manual") void attempt(showManual());
  if (view !== "terminal") return;
  openTerminal();
  void attempt(suggestCommands(program));
});
byId("views").addEventListener("click", () => byId("terminal").hidden || openTerminal().focus());
disk.watch(() => byId("terminal").hidden || attempt(suggestCommands(program)));

async function edit(name: string): Promise<void> {
  await program.openFile(name);
  show("write");
}

const listFiles = prepareFiles({
  edit,
  async run(name): Promise<void> {
    if (!mayReplaceJob()) return;
    show("terminal");
    openTerminal().focus();
    type(`\x03RUN DSK:${await monitorName(name)}\r`);
  },
});

takeFiles(async ([name = "", ...others]) => {
  if (others.length === 0 && byExtension(name) && !byId("write").hidden) await edit(name);
  else show("files");
});

prepareManual(async ({ name, language, text, shows, files = [] }) => {
  for (const file of files) {
    if (await disk.read(file.name)) continue;
    await disk.createAs(file.name, new TextEncoder().encode(file.text));
    tell(`The file ${file.name}, which this program reads, is now in Files.`);
  }
  await program.openText(name, text, named(language));
  show("write");
  byId("run").focus();
  if (shows === "checked") results.setChecked(true);
  if (shows === "lisp") results.choose("lisp");
  else await results.run();
});

/** The keys work wherever the focus is, except in the terminal, which has its own use for them. */
function pressed(event: KeyboardEvent): void {
  if (!byId("terminal").hidden || byId("main").inert) return;
  if (event.key === "Escape" && !document.querySelector(".cm-tooltip-autocomplete")) results.stop();
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  show("write");
  if (event.shiftKey) results.compile();
  else void results.run();
}
addEventListener("keydown", pressed, { capture: true });

/** Goes to the manual, if the address names a place in it. */
function followAddress(): void {
  const place = /^#manual=(.*)/.exec(location.hash)?.[1];
  if (place === undefined) return;
  show("manual");
  void attempt(showManual(place));
}
addEventListener("hashchange", async () =>
  (await attempt(openLink(program))) === true ? show("write") : followAddress(),
);
// A link to the place that the address already names causes no event.
addEventListener(
  "click",
  ({ target }) => (target as Element).closest?.("a")?.hash === location.hash && followAddress(),
);

const isOpen = (await attempt(openLink(program))) === true || (await attempt(program.reopen())) === true;
if (!isOpen) await openExample(program, "deriv.mli");
byId("main").inert = byId("views").inert = false;
followAddress();
if (!isOpen) await results.run();
