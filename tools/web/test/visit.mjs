// Runs a test in each browser. BROWSERS may name fewer of them.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { deflateSync } from "node:zlib";
import { launch, sees, serve } from "./browser.mjs";

export const site = await serve();
const browsers = new Map();
for (const name of (process.env.BROWSERS ?? "chromium firefox").split(" ")) browsers.set(name, await launch(name));
after(async () => {
  for (const browser of browsers.values()) await browser.close();
  site.close();
});

/** This is a link as the first release of the page made it. */
export const link = (text, language = "mlisp") =>
  `${site.address}#language=${language}&program=${deflateSync(text).toString("base64url")}`;

/** Opens another tab, and waits until it can be used. */
export async function newTab(context, address = site.address) {
  const page = await context.newPage();
  await page.goto(address);
  await sees(page, "#main:not([inert]) #status", /Done|Ready/);
  return page;
}

/** A test on a first visit. The page may have no uncaught error, and may ask nothing of another host. */
export function visit(name, body, options = {}) {
  for (const [browserName, browser] of browsers) {
    if (options.only && options.only !== browserName) continue;
    test(`${browserName}: ${name}`, { skip: options.skip }, async () => {
      const context = await browser.newContext(options.context);
      context.setDefaultTimeout(20_000);
      const faults = [];
      context.on("weberror", (event) => faults.push(event.error().message));
      context.on(
        "request",
        (r) =>
          r.url().replace("blob:", "").startsWith(site.address) || r.url().startsWith("data:") || faults.push(r.url()),
      );
      try {
        const page = await newTab(context);
        await sees(page, "#status", "Done");
        await body(page, context);
        assert.deepEqual(faults, []);
      } finally {
        await context.close();
      }
    });
  }
}
