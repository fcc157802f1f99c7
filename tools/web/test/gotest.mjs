// Runs a Go test that was built for WebAssembly, as Go's own script does, but also gives the native engine its memory.
// .ci/run shows how it is used.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const root = execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim();
Object.assign(globalThis, { fs, path });
await import(path.join(root, "lib/wasm/wasm_exec.js"));
const go = new globalThis.Go();
go.argv = process.argv.slice(2);
go.exit = process.exit;
const { instance } = await WebAssembly.instantiate(fs.readFileSync(go.argv[0]), go.importObject);
globalThis.goMemory = instance.exports.mem;
await go.run(instance);
