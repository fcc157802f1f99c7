// Writes the page to dist/web.

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { makeManual } from "./manual/pages.mjs";

process.chdir(import.meta.dirname);
const out = "../../dist/web";
mkdirSync(out, { recursive: true });

const go = (args, env) => execFileSync("go", args, { env: { ...process.env, ...env }, encoding: "utf8" }).trim();
const goRoot = go(["env", "GOROOT"]);
const wasm = join(out, "machine.wasm");
go(["build", "-trimpath", "-ldflags=-s -w", "-o", wasm, "./machine"], { GOOS: "js", GOARCH: "wasm" });
go(["run", "./wasmjumps", wasm]);
writeFileSync(`${wasm}.gz`, gzipSync(readFileSync(wasm), { level: 9 }));
rmSync(wasm);

const common = { bundle: true, minify: true, outdir: out, target: "es2022" };
await build({ ...common, entryPoints: ["src/main.ts", "src/style.css"], format: "esm" });
await build({ ...common, entryPoints: ["src/worker.ts"], inject: [join(goRoot, "lib/wasm/wasm_exec.js")] });
copyFileSync("src/index.html", join(out, "index.html"));
writeFileSync(
  join(out, "manual.json"),
  JSON.stringify(makeManual(), (key, value) => (key === "expected" ? undefined : value)),
);

// The licences of the libraries ask that their notices go with them.
const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
const folders = Object.keys(packages).filter((path) => path && !packages[path].dev);
const notices = [["Go", goRoot], ...folders.map((path) => [path.replace("node_modules/", ""), path])].flatMap(
  ([name, folder]) =>
    readdirSync(folder)
      .filter((file) => /^licen[cs]e/i.test(file))
      .map((file) => `${name}\n\n${readFileSync(join(folder, file), "utf8")}`),
);
writeFileSync(join(out, "notices.txt"), notices.join("\n\n"));
