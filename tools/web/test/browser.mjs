// Real Chromium on the built page, and what a user does there.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";

export const root = join(import.meta.dirname, "../../..");

export async function launch() {
  const scratch = mkdtempSync(join(tmpdir(), "pdp10-web-"));
  execFileSync("go", ["build", "-o", scratch, "./tools/pdp10", "./tools/web/serve"], { cwd: root });
  const server = spawn(join(scratch, "serve"), ["-port", "0"], { cwd: root, stdio: ["ignore", "pipe", "inherit"] });
  process.once("exit", () => server.kill()); // after a failure too
  const address = String((await once(server.stdout, "data"))[0]).trim();
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
  return {
    address,
    scratch,
    browser,
    /** Runs the command in the scratch folder. */
    pdp10: (args, input = "") =>
      execFileSync(join(scratch, "pdp10"), args, { cwd: scratch, input, encoding: "utf8", stdio: "pipe" }),
    async close() {
      await browser.close();
      server.kill();
      rmSync(scratch, { recursive: true });
    },
  };
}

export const sees = (page, selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor();
export const view = (page, name) => page.getByRole("tab", { name, exact: true }).click();

/** Replaces the program, as a user would. */
export async function write(page, text) {
  await page.click(".cm-content");
  // The browser may report the click's selection late, and so undo one that is made at once.
  for (let tries = 0; tries < 10 && (await page.textContent(".cm-content")) !== ""; tries++) {
    await page.keyboard.press("Control+a");
    await page.keyboard.press("Backspace");
  }
  await page.keyboard.insertText(text);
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
