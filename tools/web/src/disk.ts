// DSK:, which is kept in the browser's IndexedDB.

import { createStore, del, get, keys, promisifyRequest } from "idb-keyval";
import { tell } from "./dom";
import type { Bytes } from "./protocol";

/** The monitor's own limit. */
export const maxFileSize = 8 << 20;

const store = createStore("pdp10", "DSK");

/** Where the browser gives no storage, the files are here, and last as long as the page. */
const makeshift: Promise<Map<string, Bytes> | undefined> = (async () => keys(store))().then(
  () => undefined,
  () => {
    tell("This browser keeps nothing for the page. Download your files before you leave.");
    return new Map();
  },
);

export const changes = new EventTarget();

export async function names(): Promise<string[]> {
  return [...((await makeshift)?.keys() ?? (await keys<string>(store)))].sort();
}

export async function read(name: string): Promise<Bytes | undefined> {
  const memory = await makeshift;
  return memory ? memory.get(name) : get<Bytes>(name, store);
}

export async function remove(name: string): Promise<void> {
  await ((await makeshift)?.delete(name) ?? del(name, store));
  changes.dispatchEvent(new Event("change"));
}

export function checkSize(name: string, size: number): void {
  if (size > maxFileSize) throw new Error(`${name} was not stored: it is larger than ${maxFileSize >> 20} MB.`);
}

/** Replaces a file whole, or not at all. */
export async function write(name: string, data: Bytes): Promise<void> {
  checkSize(name, data.length);
  try {
    await ((await makeshift)?.set(name, data) ??
      store("readwrite", (files) => {
        files.put(data, name);
        return promisifyRequest(files.transaction);
      }));
  } catch (error) {
    const full = (error as Error | null)?.name === "QuotaExceededError";
    throw new Error(`${name} was not stored: ${full ? "the browser's store is full" : error}. DSK: is as it was.`);
  }
  changes.dispatchEvent(new Event("change"));
}

export function same(a: Bytes | undefined, b: Bytes | undefined): boolean {
  return a !== undefined && a.length === b?.length && a.every((byte, i) => byte === b[i]);
}

/** Returns the first name of a series that no file has, in any letter case. */
export async function unused(series: (n: number) => string): Promise<string> {
  const taken = new Set((await names()).map((name) => name.toLowerCase()));
  let n = 1;
  while (taken.has(series(n).toLowerCase())) n++;
  return series(n);
}

/** Writes a file for the user. Any other of that name is kept as NAME~, unless it is the one expected. */
export async function keep(name: string, data: Bytes, expected?: Bytes): Promise<void> {
  const old = await read(name);
  if (same(old, data)) return;
  if (old && !same(old, expected)) {
    const spare = await unused((n) => (n === 1 ? `${name}~` : `${name}~${n}`));
    await write(spare, old);
    tell(`The earlier ${name} is kept as ${spare}.`);
  }
  await write(name, data);
}
