// The files on a tape image. The image itself is never stored, and is read again for each copy.

import { count } from "./cost";
import * as disk from "./disk";
import { attempt, byId, make, tell } from "./dom";
import { ask } from "./machine";
import type { TapeFile } from "./protocol";

const card = byId("tape");
const filter = byId<HTMLInputElement>("filter");
const copyAll = byId<HTMLButtonElement>("copyAll");

const mostShown = 500;
const mostCopied = 10_000_000; // words, which are all in memory at once
type Numbered = TapeFile & { number: number };

async function copy(file: File, chosen: Numbered[]): Promise<void> {
  if (chosen.reduce((sum, { words }) => sum + words, 0) > mostCopied) {
    throw new Error(`At most ${count(mostCopied)} words can be copied at once. Use the search to show fewer files.`);
  }
  const { tape, error } = await ask({ kind: "tape", name: file.name, file, chosen: chosen.map(({ number }) => number) })
    .done;
  let copied = 0;
  for (const { name, base64 = "", fault } of tape?.files ?? []) {
    if (fault) continue;
    await disk.keep(
      name,
      Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)),
    );
    copied++;
  }
  if (copied < chosen.length) throw new Error(`${copied} of ${chosen.length} files were copied. ${error ?? ""}`);
  tell(`${chosen.length === 1 ? `${chosen[0]?.name} has` : `${copied} files have`} been copied to DSK:.`);
}

function row(image: File, file: Numbered): HTMLElement {
  const facts = [file.area && `[${file.area}]`, file.written, `${count(file.words)} words`];
  const onclick = (): Promise<unknown> => attempt(copy(image, [file]));
  return make(
    "li",
    {},
    make("span", { className: "name" }, file.name),
    make("span", { className: "size" }, facts.filter(Boolean).join(" · ")),
    file.fault
      ? make("span", { className: "fault" }, file.fault)
      : make("button", { ariaLabel: `Copy ${file.name} to DSK:`, onclick }, "Copy to DSK:"),
  );
}

function list(image: File, format: string, files: Numbered[]): void {
  const sought = filter.value.trim().toLowerCase();
  const found = files.filter(({ name, area }) => `${name} [${area}]`.toLowerCase().includes(sought));
  const shown = found.slice(0, mostShown);
  const whole = shown.filter(({ fault }) => !fault);
  const part = shown.length < files.length ? `, of which ${count(shown.length)} are shown` : "";
  byId("tapeTitle").textContent = `${image.name}: a ${format} tape with ${count(files.length)} files${part}`;
  byId("tapeFiles").replaceChildren(...shown.map((file) => row(image, file)));
  copyAll.disabled = whole.length === 0;
  copyAll.onclick = (): Promise<unknown> => attempt(copy(image, whole));
}

/** Shows the files of a tape image, and reports whether the file is one. */
export async function showTape(file: File): Promise<boolean> {
  const slow = setTimeout(() => tell(`${file.name} is being read…`), 1500);
  const { tape, error } = await ask({ kind: "tape", name: file.name, file }).done;
  clearTimeout(slow);
  if (error && (tape || /\.(tap|tape|tpc|e11)(\.\w+)?$/i.test(file.name))) tell(error);
  if (!tape) return false;
  const files = tape.files.map((f, number) => ({ ...f, number }));
  filter.value = "";
  filter.oninput = (): void => list(file, tape.format, files);
  list(file, tape.format, files);
  card.hidden = false;
  return true;
}

byId("eject").onclick = (): void => {
  card.hidden = true;
  byId("add").focus();
};
