// The worker: it loads the machine (machine/main.go), and carries its messages.

import type { Answer, Bytes, DiskAction, Request } from "./protocol";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

const waiting = new Map<number, (answer: Answer) => void>();
let questions = 0;
let receive: (request: string) => void = () => {};

self.onmessage = ({ data }: MessageEvent<Request | Answer>): void => {
  if (data.kind === "answer") {
    waiting.get(data.id)?.(data);
    waiting.delete(data.id);
  } else {
    receive(JSON.stringify(data));
  }
};

// A message to ourselves comes back at once, and after any from the page. A timer would take 4 ms.
const loop = new MessageChannel();
const turns: (() => void)[] = [];
loop.port1.onmessage = (): void => turns.shift()?.();

Object.assign(globalThis, {
  host: {
    send: (event: string): void => postMessage(JSON.parse(event)),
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
