// The page's figures: its size, the time to the first result, and its speed beside the command's interpreter.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { launch, root, run, sees, write } from "./browser.mjs";

const rounds = 5;
const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];
const report = (what, figure, goal) => console.log(`${what.padEnd(44)}${figure.padStart(10)}   goal: ${goal}`);

const site = join(root, "dist/web");
const size = readdirSync(site).reduce((sum, file) => sum + gzipSync(readFileSync(join(site, file))).length, 0);
report("size, compressed", `${(size / 1e6).toFixed(2)} MB`, "4 MB");

const rig = await launch();
const openings = [];
let page;
for (let i = 0; i < rounds; i++) {
  await page?.close();
  page = await rig.browser.newPage(); // with an empty cache
  const began = performance.now();
  await page.goto(rig.address);
  await page.waitForFunction(() => document.getElementById("status").textContent.startsWith("Done"));
  openings.push(performance.now() - began);
}
report("first result", `${(median(openings) / 1000).toFixed(2)} s`, "2 s");

const tak = `BEGIN EXPR TAK (X, Y, Z); IF Y LESSP X THEN TAK(TAK(X - 1, Y, Z), TAK(Y - 1, Z, X), TAK(Z - 1, X, Y)) ELSE Z;
  PRINT TAK(21, 14, 7) END.`;
const queens = readFileSync(join(root, "lisp16/examples/queens.m2"), "utf8");
for (const [file, language, text] of [
  ["tak.mli", "mlisp", tak],
  ["queens.m2", "mlisp2", queens],
]) {
  writeFileSync(join(rig.scratch, file), text);
  await write(page, text);
  await page.selectOption("#language", language);
  const [here, host] = [[], []];
  let instructions;
  for (let i = 0; i < rounds; i++) {
    await run(page);
    await sees(page, "#status", "Done");
    const figures = await page.locator("dd").allTextContents();
    instructions = Number(figures[0].replaceAll(",", ""));
    here.push(Number.parseFloat(figures[2]));
    const began = performance.now();
    rig.pdp10(["exec", "--engine", "interpret", file]);
    host.push((performance.now() - began) / 1000);
  }
  const mips = (times) => (instructions / median(times) / 1e6).toFixed(0);
  report(`${file}: ${mips(here)} MIPS, of the host's ${mips(host)}`, (median(host) / median(here)).toFixed(2), "0.25");
}
await rig.close();
