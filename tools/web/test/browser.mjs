// Real browsers on the built page, and what a user does there.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium, firefox } from "playwright-core";

export const root = join(import.meta.dirname, "../../..");

/** Returns the path of the first of some programs that is installed, or nothing. */
export function installed(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Tries something until it succeeds, for at most half a minute. */
export async function eventually(attempt) {
  for (let tries = 300; ; tries--) {
    try {
      return await attempt();
    } catch (error) {
      if (tries === 0) throw error;
      await sleep(100);
    }
  }
}

const downloads = mkdtempSync(join(tmpdir(), "pdp10-downloads-"));
process.once("exit", () => rmSync(downloads, { recursive: true, force: true }));

export function launch(name) {
  const path = process.env[name.toUpperCase()] ?? installed(name, `${name}-esr`, `${name}-browser`);
  if (!path) throw new Error(`${name} is not installed; ${name.toUpperCase()} may give its path`);
  if (name === "firefox")
    return firefox.launch({ channel: "moz-firefox", executablePath: path, downloadsPath: downloads });
  return chromium.launch({ executablePath: path, downloadsPath: downloads });
}

/** Serves the page, and builds the command to compare it with. */
export async function serve() {
  const scratch = mkdtempSync(join(tmpdir(), "pdp10-web-"));
  execFileSync("go", ["build", "-o", scratch, "./tools/pdp10", "./tools/web/serve"], { cwd: root });
  const server = spawn(join(scratch, "serve"), ["-port", "0"], { cwd: root, stdio: ["ignore", "pipe", "inherit"] });
  process.once("exit", () => server.kill()); // after a failure too
  const address = String((await once(server.stdout, "data"))[0]).trim();
  return {
    address,
    scratch,
    /** Runs the command in the scratch folder. */
    pdp10: (args, input = "") =>
      execFileSync(join(scratch, "pdp10"), args, { cwd: scratch, input, encoding: "utf8", stdio: "pipe" }),
    close() {
      server.kill();
      rmSync(scratch, { recursive: true });
    },
  };
}

export const squares = "BEGIN\nEXPR SQ (N); FOR NEW I ← 1 TO N COLLECT <I * I>;\nPRINT SQ(5)\nEND.\n";

export const sees = (page, selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor();
export const screen = (page, text) => sees(page, ".xterm-rows", text);
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const view = (page, name) => page.getByRole("tab", { name, exact: true }).click();

/** Replaces the program, as a user would. */
export async function write(page, text) {
  await page.click(".cm-content");
  // The browser may report the click's selection late, and so undo one that is made at once.
  for (let tries = 0; tries < 10 && (await page.textContent(".cm-content")) !== ""; tries++) {
    await page.keyboard.press("Control+a");
    await page.keyboard.press("Backspace");
  }
  await page.evaluate((text) => {
    const paste = new Event("paste", { bubbles: true, cancelable: true });
    paste.clipboardData = { getData: () => text };
    document.querySelector(".cm-content").dispatchEvent(paste);
  }, text);
}

/** Waits until a field has a value. */
export function holds(page, selector, value) {
  return page.waitForFunction(
    ([selector, value]) => document.querySelector(selector).value === value,
    [selector, value],
  );
}

export async function choose(page, example) {
  await page.selectOption("#examples", example);
  await holds(page, "#name", example);
}

export async function chooseLanguage(page, language) {
  await page.selectOption("#language", language);
  await page.locator(`#reference[href$="=${language.split("-")[0]}"]`).waitFor();
}

export async function rename(page, name) {
  await page.fill("#name", name);
  await page.keyboard.press("Enter");
}

/** Returns the file that a button under Files gives. Playwright is not told of Firefox's downloads, so the folder is watched. */
export async function download(page, button) {
  await view(page, "Files");
  for (const name of readdirSync(downloads)) rmSync(join(downloads, name));
  await press(page, button);
  return eventually(() => {
    const [name, ...others] = readdirSync(downloads);
    const data = readFileSync(join(downloads, name));
    assert.ok(others.length === 0 && !/\.(part|crdownload)$/.test(name) && data.length > 0);
    return data;
  });
}

export const fileText = async (page, name) => String(await download(page, `Download ${name}`));

/** Waits until Files lists just these names. */
export async function lists(page, ...names) {
  await view(page, "Files");
  const shown = (want) => [...document.querySelectorAll("#listing .name")].map((e) => e.textContent).join() === want;
  await page.waitForFunction(shown, names.join());
}

/** Runs the program to its end, and returns the status. */
export async function run(page) {
  await page.click("#run");
  await page.locator("#stop:disabled").waitFor();
  return page.textContent("#status");
}

export async function type(page, line) {
  await page.keyboard.type(line);
  await page.keyboard.press("Enter");
}

/** Drops a file on the page. */
export function drop(page, name, data) {
  return page.evaluate(
    ([name, digits]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(digits), (c) => c.charCodeAt(0))], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, Buffer.from(data).toString("base64")],
  );
}
