// The page's figures, in Chromium: its size, the time to the first result, its speed, and how it answers under load.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { choose, launch, root, run, sees, serve, write } from "./browser.mjs";

const rounds = 5;
const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];
const report = (what, figure, goal) => console.log(`${what.padEnd(58)}${figure.padStart(10)}   goal: ${goal}`);
const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(2)} s`;

const built = join(root, "dist/web");
const size = readdirSync(built).reduce((sum, file) => sum + gzipSync(readFileSync(join(built, file))).length, 0);
report("size, compressed", `${(size / 1e6).toFixed(2)} MB`, "4 MB");

const site = await serve();
const browser = await launch("chromium");
const openings = [];
let page;
for (let i = 0; i < rounds; i++) {
  await page?.close();
  page = await browser.newPage(); // with an empty cache
  const began = performance.now();
  await page.goto(site.address);
  await page.waitForFunction(() => document.getElementById("status").textContent.startsWith("Done"));
  openings.push(performance.now() - began);
}
report("first result", seconds(median(openings)), "1.5 s");

async function reportSpeed(what) {
  const speeds = [];
  let millions;
  for (let i = 0; i < rounds; i++) {
    await run(page);
    await sees(page, "#status", "Done");
    const [instructions, , time] = await page.locator("#totals dd").allTextContents();
    millions = Number(instructions.replaceAll(",", "")) / 1e6;
    speeds.push(millions / Number.parseFloat(time));
  }
  report(`${what}, ${millions.toFixed(0)} million instructions`, `${median(speeds).toFixed(0)} MIPS`, "twice SIMH's");
}

await write(
  page,
  `BEGIN EXPR TAK (X, Y, Z); IF Y LESSP X THEN TAK(TAK(X - 1, Y, Z), TAK(Y - 1, Z, X), TAK(Z - 1, X, Y)) ELSE Z;
  PRINT TAK(21, 14, 7) END.`,
);
await page.uncheck("#checked");
await reportSpeed("TAK");
for (const example of ["queens.m2", "money.m2", "pi.mli"]) {
  await choose(page, example);
  await reportSpeed(example);
}

await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
await write(page, "BEGIN WHILE T DO PRINT 'AGAIN END.");
await page.evaluate(() => {
  window.longest = 0;
  new PerformanceObserver((tasks) => {
    window.longest = Math.max(window.longest, ...tasks.getEntries().map(({ duration }) => duration));
  }).observe({ type: "longtask" });
});
await run(page);
await page.waitForTimeout(1000);
report(
  "longest task over 50 ms in endless output, at 1/4 speed",
  seconds(await page.evaluate(() => window.longest)),
  "0.5 s",
);
await browser.close();
site.close();
