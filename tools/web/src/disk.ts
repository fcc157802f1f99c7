// DSK:, of which the editor, the terminal, the list of files and all tabs have one view.
// Names that differ only in letter case are the same name, as they are to the monitor.

import { tell } from "./dom";
import type { Bytes } from "./protocol";
import { type Files, transact } from "./store";

/** The monitor's own limit. */
const maxFileSize = 8 << 20;

/** A file has been written or deleted, or it has got this name in place of another. */
export interface Change {
  name: string;
  renamedFrom?: string;
}

const watchers: ((change: Change) => void)[] = [];
const otherTabs = new BroadcastChannel("pdp10.DSK");
const notify = (change: Change): void => {
  for (const watcher of watchers) watcher(change);
};
otherTabs.onmessage = ({ data }: MessageEvent<Change>): void => notify(data);
// A tab that was asleep may have missed messages.
document.addEventListener("visibilitychange", () => document.hidden || notify({ name: "" }));

/** Calls a function after each change that any tab makes. */
export function watch(watcher: (change: Change) => void): void {
  watchers.push(watcher);
}

/** Makes a change in one transaction, and tells every tab of it. */
async function change(name: string, work: (files: Files) => Promise<Change> | Change): Promise<string> {
  const made = await transact("readwrite", work).catch((error: Error | null) => {
    if (error && !(error instanceof DOMException)) throw error;
    const why =
      error?.name === "QuotaExceededError" ? "the browser's store is full" : (error?.message ?? "it was refused");
    throw new Error(`${name} was not stored: ${why}. DSK: is as it was.`);
  });
  otherTabs.postMessage(made);
  notify(made);
  return made.name;
}

/** Returns a name as the file that has it spells it. An earlier release may have stored it in two spellings. */
function spelling(files: Files, name: string): string | undefined {
  return files.names.includes(name) ? name : files.names.find((other) => other.toLowerCase() === name.toLowerCase());
}

function firstFree(files: Files, series: (n: number) => string): string {
  let n = 1;
  while (spelling(files, series(n)) !== undefined) n++;
  return series(n);
}

/** The names to try for a new file. They differ within their first six letters. */
function numbered(name: string): (n: number) => string {
  return (n) => (n === 1 ? name : name.replace(/^[^.]*/, (base) => `${base.slice(0, 6 - String(n).length)}${n}`));
}

export function same(a: Bytes | undefined, b: Bytes | undefined): boolean {
  return a !== undefined && a.length === b?.length && a.every((byte, i) => byte === b[i]);
}

export function checkSize(name: string, size: number): void {
  if (size > maxFileSize) throw new Error(`${name} was not stored: it is larger than ${maxFileSize >> 20} MB.`);
}

export function names(): Promise<string[]> {
  return transact("readonly", (files) => files.names.toSorted());
}

export function read(name: string): Promise<Bytes | undefined> {
  return transact("readonly", (files) => files.get(name));
}

/** Returns all the files, in the order of their names. */
export function everything(): Promise<[name: string, data: Bytes][]> {
  return transact("readonly", (files) =>
    Promise.all(
      files.names.toSorted().map(async (name): Promise<[string, Bytes]> => [name, (await files.get(name)) as Bytes]),
    ),
  );
}

/** Returns this name, or one like it, that no file has now. */
export function freeName(name: string): Promise<string> {
  return transact("readonly", (files) => firstFree(files, numbered(name)));
}

export async function remove(name: string): Promise<void> {
  await change(name, (files) => {
    files.delete(name);
    return { name };
  });
}

/** Replaces a file, as a program does. */
export async function write(name: string, data: Bytes): Promise<void> {
  checkSize(name, data.length);
  await change(name, (files) => {
    files.put(name, data);
    return { name };
  });
}

/** Stores a new file, and returns its name. That is the one given, unless another file has it. */
export async function create(wanted: string, data: Bytes): Promise<string> {
  checkSize(wanted, data.length);
  return change(wanted, (files) => {
    const name = firstFree(files, numbered(wanted));
    files.put(name, data);
    return { name };
  });
}

/** Writes a file for the user, and returns its name. An earlier one is kept as NAME~, unless it is the one expected. */
export async function keep(wanted: string, data: Bytes, expected?: Bytes): Promise<string> {
  checkSize(wanted, data.length);
  let spare = "";
  const name = await change(wanted, async (files) => {
    const name = spelling(files, wanted) ?? wanted;
    const old = await files.get(name);
    if (old && !same(old, data) && !same(old, expected)) {
      spare = firstFree(files, (n) => (n === 1 ? `${name}~` : `${name}~${n}`));
      files.put(spare, old);
    }
    files.put(name, data);
    return { name };
  });
  if (spare) tell(`The earlier ${name} is kept as ${spare}.`);
  return name;
}

function checkNewName(files: Files, name: string, owner?: string): void {
  const other = spelling(files, name);
  if (other !== undefined && other !== owner)
    throw new Error(`There is already a file named ${other}. Choose another name.`);
  if (!/^[^/\\\p{Cc}]{1,80}$/u.test(name) || /^\.+$/.test(name)) {
    throw new Error("A file's name has 1 to 80 characters, which are not all periods, and has no slash.");
  }
}

/** Stores a new file under a name that the user has chosen. It never replaces a file. */
export async function createAs(name: string, data: Bytes): Promise<void> {
  checkSize(name, data.length);
  await change(name, (files) => {
    checkNewName(files, name);
    files.put(name, data);
    return { name };
  });
}

/** Renames a file. It never replaces another. */
export async function rename(from: string, name: string): Promise<void> {
  await change(name, async (files) => {
    checkNewName(files, name, from);
    const data = await files.get(from);
    if (!data) throw new Error(`${from} has been deleted or renamed.`);
    files.delete(from);
    files.put(name, data);
    return { name, renamedFrom: from };
  });
}
