// The worker: it loads the machine (machine/main.go), and carries its messages.

import type { Answer, Bytes, DiskAction, Request } from "./protocol";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

const waiting = new Map<number, (answer: Answer) => void>();
let questions = 0;
let receive: (request: string) => void = () => {};
/** The files that have come with requests. */
const files = new Map<number, Blob>();

self.onmessage = ({ data }: MessageEvent<Request | Answer>): void => {
  if (data.kind === "answer") {
    waiting.get(data.id)?.(data);
    waiting.delete(data.id);
  } else {
    if ("file" in data) files.set(data.id, data.file);
    receive(JSON.stringify(data));
  }
};

// A message to ourselves comes back at once, and after any from the page. A timer would take 4 ms.
const loop = new MessageChannel();
const turns: (() => void)[] = [];
loop.port1.onmessage = (): void => turns.shift()?.();

interface MachineEvent {
  kind: string;
  id: number;
  text: string;
}

/** Output waits here until the machine pauses, so that the page gets a few long messages and not many short ones. */
let held: MachineEvent | undefined;

function release(): void {
  if (held) postMessage(held);
  held = undefined;
}

function send(event: MachineEvent): void {
  if (event.kind === held?.kind && event.id === held.id) {
    held.text += event.text;
    return;
  }
  release();
  if (event.kind === "done") files.delete(event.id);
  if (event.kind === "output" || event.kind === "log") {
    held = event;
    queueMicrotask(release);
  } else {
    postMessage(event);
  }
}

Object.assign(globalThis, {
  host: {
    send: (event: string): void => send(JSON.parse(event)),
    slice: async (id: number, offset: number, length: number): Promise<Bytes> =>
      new Uint8Array(await (files.get(id) as Blob).slice(offset, offset + length).arrayBuffer()),
    listen: (listener: typeof receive): void => {
      receive = listener;
    },
    turn: (): Promise<void> =>
      new Promise((resolve) => {
        turns.push(resolve);
        loop.port2.postMessage(null);
      }),
    disk: (action: DiskAction, name: string, data?: Bytes): Promise<unknown> =>
      new Promise((resolve, reject) => {
        waiting.set(++questions, ({ value, error }) => (error ? reject(new Error(error)) : resolve(value)));
        postMessage({ kind: "disk", id: questions, action, name, data });
      }),
  },
});

/** The file is stored compressed, since not every host compresses. Some undo that on the way. */
async function load(): Promise<Response> {
  const response = await fetch("machine.wasm.gz");
  if (!response.ok) throw new Error(`machine.wasm.gz: ${response.status} ${response.statusText}`);
  const file = await response.blob();
  const [first] = new Uint8Array(await file.slice(0, 1).arrayBuffer());
  const code = first === 0x1f ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file.stream();
  return new Response(code, { headers: { "Content-Type": "application/wasm" } });
}

const go = new Go();
WebAssembly.instantiateStreaming(load(), go.importObject)
  .then(({ instance }) => {
    Object.assign(globalThis, { goMemory: instance.exports.mem }); // for the modules that the native engine makes
    return go.run(instance);
  })
  .then(() => Promise.reject(new Error("it has stopped")))
  .catch((error: Error) => postMessage({ kind: "broken", text: error.message }));
