// The list of DSK:, and what can be done to each file.

import { zipSync } from "fflate";
import * as disk from "./disk";
import { attempt, byId, make } from "./dom";
import type { Bytes } from "./protocol";

/** What the rest of the page does with a file. */
export interface Uses {
  edit(name: string): Promise<unknown>;
  run(name: string): Promise<unknown>;
}

const listing = byId("listing");
const isImage = (name: string): boolean => /\.(sav|dmp|exe|shr|hgh)$/i.test(name);

function save(name: string, data: Bytes): void {
  const href = URL.createObjectURL(new Blob([data], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function download(name: string): Promise<void> {
  const data = await disk.read(name);
  if (!data) throw new Error(`${name} has been deleted or renamed.`);
  save(name, data);
}

async function downloadAll(): Promise<void> {
  // An earlier release let a name have slashes, which would make a path of it.
  const files = (await disk.everything()).map(([name, data]) => [
    `dsk/${name.replace(/[/\\]/g, encodeURIComponent)}`,
    data,
  ]);
  save("dsk.zip", zipSync(Object.fromEntries(files), { level: 1 }) as Bytes);
}

async function rename(name: string): Promise<void> {
  const wanted = prompt(`Rename ${name} to:`, name)?.trim();
  if (wanted && wanted !== name) await disk.rename(name, wanted);
}

async function remove(name: string): Promise<void> {
  if (confirm(`Delete ${name}? That cannot be undone.`)) await disk.remove(name);
}

function row(name: string, size: number, uses: Uses): HTMLElement {
  const button = (label: string, action: (name: string) => Promise<unknown>): HTMLElement =>
    make("button", { ariaLabel: `${label} ${name}`, onclick: () => attempt(action(name)) }, label);
  return make(
    "li",
    {},
    make("span", { className: "name" }, name),
    make("span", { className: "size" }, `${size.toLocaleString("en")} bytes`),
    isImage(name) ? button("Run", uses.run) : button("Edit", uses.edit),
    button("Rename", rename),
    button("Download", download),
    button("Delete", remove),
  );
}

/** Returns what brings the list up to date when it comes into view. */
export function prepareFiles(uses: Uses): () => Promise<void> {
  let [listings, shown] = [0, ""];
  const list = async (): Promise<void> => {
    if (byId("files").hidden) return;
    const number = ++listings;
    const files = (await disk.everything()).map(([name, data]) => ({ name, size: data.length }));
    if (number !== listings || JSON.stringify(files) === shown) return;
    shown = JSON.stringify(files);
    const focused = listing.contains(document.activeElement) && document.activeElement?.ariaLabel;
    listing.replaceChildren(...files.map(({ name, size }) => row(name, size, uses)));
    byId<HTMLButtonElement>("all").disabled = files.length === 0;
    if (focused) ([...listing.querySelectorAll("button")].find((b) => b.ariaLabel === focused) ?? byId("add")).focus();
  };
  let timer = 0;
  disk.watch(() => {
    clearTimeout(timer);
    timer = setTimeout(() => attempt(list()), 50); // many files may be written at once
  });
  byId("all").onclick = (): void => void attempt(downloadAll());
  return list;
}
