// The page's end of the worker.

import * as disk from "./disk";
import { tell } from "./dom";
import type { Answer, Catalogue, Events, Outcome, Question, Request } from "./protocol";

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

/** Sends a request that has an outcome. Its events will have its id. */
export function ask(question: Question): { id: number; done: Promise<Outcome> } {
  const id = ++asked;
  send({ ...question, id });
  return { id, done: new Promise((resolve) => unfinished.set(id, resolve)) };
}

/** A series of requests, in which each one stops the one before. */
export class Latest {
  /** The id of the request that is under way, or 0. */
  id = 0;

  /** Returns the outcome, or nothing if the request has been stopped. */
  async ask(question: Question): Promise<Outcome | undefined> {
    this.stop();
    const { id, done } = ask(question);
    this.id = id;
    const outcome = await done;
    if (id !== this.id) return undefined;
    this.id = 0;
    return outcome;
  }

  stop(): void {
    if (this.id) send({ kind: "stop", id: this.id });
    this.id = 0;
  }
}
