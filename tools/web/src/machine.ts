// The page's end of the worker.

import * as disk from "./disk";
import { tell } from "./dom";
import type { Answer, Catalogue, Events, Outcome, Request } from "./protocol";

const worker = new Worker("worker.js");
const events = new EventTarget();
worker.onmessage = ({ data }: MessageEvent<{ kind: string }>): void => {
  events.dispatchEvent(new CustomEvent(data.kind, { detail: data }));
};

export function on<K extends keyof Events>(kind: K, handle: (event: Events[K]) => void): void {
  events.addEventListener(kind, (event) => handle((event as CustomEvent<Events[K]>).detail));
}

export function send(request: Request | Answer): void {
  worker.postMessage(request);
}

export const ready = new Promise<Catalogue>((resolve) => on("ready", resolve));

const broken = (why: string): void => tell(`The machine does not run: ${why}. Your files are safe; reload the page.`);
on("broken", ({ text }) => broken(text));
worker.onerror = (event): void => broken(event.message ?? "worker.js did not load");

on("disk", async ({ id, action, name, data }) => {
  try {
    const act = { names: disk.names, read: disk.read, write: disk.write, remove: disk.remove }[action];
    const value = await act(name, data ?? new Uint8Array());
    send({ kind: "answer", id, value });
  } catch (error) {
    tell((error as Error).message);
    send({ kind: "answer", id, error: (error as Error).message });
  }
});

const unfinished = new Map<number, (outcome: Outcome) => void>();
let asked = 0;
on("done", (done) => {
  unfinished.get(done.id)?.(done);
  unfinished.delete(done.id);
});

/** Sends a request that has an outcome. It is made from its own number. */
export function ask(request: (id: number) => Request): { id: number; done: Promise<Outcome> } {
  const id = ++asked;
  send(request(id));
  return { id, done: new Promise((resolve) => unfinished.set(id, resolve)) };
}
