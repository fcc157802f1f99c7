// Files that the user drops on the page, or chooses. A tape image is shown, and any other file goes to DSK:.

import * as disk from "./disk";
import { attempt, byId } from "./dom";
import { showTape } from "./tape";

/** Returns the name under which the file is stored, or "" for a tape. */
async function add(file: File): Promise<string> {
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => {
      throw new Error(`${file.name} cannot be read. If it is a folder, drop the files that are in it.`);
    });
  if (await showTape(file)) return "";
  disk.checkSize(file.name, file.size);
  return disk.keep(file.name, new Uint8Array(await file.arrayBuffer()));
}

/** The function is given the names of the files that have come, with "" for a tape. */
export function takeFiles(added: (names: string[]) => Promise<unknown>): void {
  const take = async (files: File[]): Promise<void> => {
    const names: unknown[] = [];
    for (const file of files) names.push(await attempt(add(file)));
    const taken = names.filter((name) => typeof name === "string");
    if (taken.length > 0) await attempt(added(taken));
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
}
