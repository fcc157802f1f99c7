// The browser's IndexedDB, as a map of names to bytes that is changed one whole transaction at a time.

import { createStore, promisifyRequest } from "idb-keyval";
import { tell } from "./dom";
import type { Bytes } from "./protocol";

/** The files, as one transaction sees them. */
export interface Files {
  names: string[];
  get(name: string): Promise<Bytes | undefined>;
  put(name: string, data: Bytes): void;
  delete(name: string): void;
}

const store = createStore("pdp10", "DSK");

/** Where the browser gives no storage, the files are here, and last as long as the page. */
const memory: Promise<Map<string, Bytes> | undefined> = (async () => store("readonly", () => undefined))().catch(() => {
  tell("This browser keeps nothing for the page. Download your files before you leave.");
  return new Map();
});

/** Does some work, of which all or nothing takes effect. The work may wait only for the files. */
export async function transact<T>(mode: IDBTransactionMode, work: (files: Files) => Promise<T> | T): Promise<T> {
  const map = await memory;
  if (map) {
    const [put, remove] = [map.set.bind(map), map.delete.bind(map)];
    return work({ names: [...map.keys()], get: async (name) => map.get(name), put, delete: remove });
  }
  return store(mode, async (objects) => {
    const committed = promisifyRequest(objects.transaction);
    committed.catch(() => {}); // a failure of the work is reported in its place
    try {
      const value = await work({
        names: (await promisifyRequest(objects.getAllKeys())) as string[],
        get: (name) => promisifyRequest(objects.get(name)),
        put: (name, data) => objects.put(data, name),
        delete: (name) => objects.delete(name),
      });
      await committed;
      return value;
    } catch (error) {
      if (!objects.transaction.error) objects.transaction.abort();
      throw error;
    }
  });
}
