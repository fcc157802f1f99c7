// The list of DSK:, and files coming in and going out.

import * as disk from "./disk";
import { attempt, byId, make } from "./dom";

/** What the rest of the page does with a file. */
export interface Uses {
  edit(name: string): Promise<unknown>;
  run(name: string): Promise<unknown>;
  added(names: string[]): Promise<unknown>;
}

const isImage = (name: string): boolean => /\.(sav|dmp|exe|shr|hgh)$/i.test(name);

async function download(name: string): Promise<void> {
  const file = new Blob([(await disk.read(name)) ?? ""], { type: "application/octet-stream" });
  const href = URL.createObjectURL(file);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function remove(name: string): Promise<void> {
  if (!confirm(`Delete ${name}? That cannot be undone.`)) return;
  await disk.remove(name);
  byId("add").focus();
}

async function row(name: string, uses: Uses): Promise<HTMLElement> {
  const button = (label: string, action: (name: string) => Promise<unknown>): HTMLElement =>
    make("button", { ariaLabel: `${label} ${name}`, onclick: () => attempt(action(name)) }, label);
  const size = (await disk.read(name))?.length ?? 0;
  return make(
    "li",
    {},
    make("span", { className: "name" }, name),
    make("span", { className: "size" }, `${size.toLocaleString("en")} bytes`),
    isImage(name) ? button("Run", uses.run) : button("Edit", uses.edit),
    button("Download", download),
    button("Delete", remove),
  );
}

async function add(file: File): Promise<true> {
  disk.checkSize(file.name, file.size);
  const data = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read. If it is a folder, drop the files that are in it.`);
  });
  await disk.keep(file.name, new Uint8Array(data));
  return true;
}

/** Makes the page take files. It returns what brings the list up to date. */
export function prepareFiles(uses: Uses): () => Promise<void> {
  let listings = 0;
  const list = async (): Promise<void> => {
    if (byId("files").hidden) return;
    const listing = ++listings;
    const rows = await Promise.all((await disk.names()).map((name) => row(name, uses)));
    if (listing === listings) byId("listing").replaceChildren(...rows);
  };
  disk.changes.addEventListener("change", list);

  const take = async (files: File[]): Promise<void> => {
    const added: string[] = [];
    for (const file of files) if ((await attempt(add(file))) === true) added.push(file.name);
    if (added.length > 0) await attempt(uses.added(added));
  };
  const chooser = byId<HTMLInputElement>("chooser");
  byId("add").onclick = (): void => chooser.click();
  chooser.onchange = async (): Promise<void> => {
    await take([...(chooser.files ?? [])]);
    chooser.value = "";
  };
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void take([...event.dataTransfer.files]);
  });
  return list;
}
