// The page in WebKitGTK, if its WebDriver and a virtual display are installed. Playwright cannot drive that browser.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { test } from "node:test";
import { eventually, installed, serve } from "./browser.mjs";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  server.close();
  return port;
}

/** Starts the browser, and returns what sends it a command of WebDriver. */
async function startSession(t, home) {
  const port = await freePort();
  const env = { ...process.env, XDG_DATA_HOME: home, XDG_CACHE_HOME: home };
  const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env,
  });
  t.after(() => process.kill(-driver.pid));
  const post = async (path, body = {}) => {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: "POST",
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  const { sessionId } = await eventually(() => post("", { capabilities: {} }));
  return (path, body) => post(`/${sessionId}/${path}`, body);
}

const skip = !(installed("WebKitWebDriver") && installed("xvfb-run")) && "WebKitWebDriver or xvfb-run is not installed";

test("webkit: a program is run, edited, linked to, stepped, kept and run at the terminal", { skip }, async (t) => {
  const site = await serve();
  const command = await startSession(t, site.scratch);
  t.after(() => site.close());
  const find = async (value) => Object.values(await command("element", { using: "css selector", value }))[0];
  const click = (selector) => eventually(async () => command(`element/${await find(selector)}/click`));
  const type = async (selector, text) => command(`element/${await find(selector)}/value`, { text });
  const script = "return document.querySelector(arguments[0]).textContent";
  const sees = (selector, pattern) =>
    eventually(async () => assert.match(await command("execute/sync", { script, args: [selector] }), pattern));

  await command("url", { url: site.address });
  await sees("#status", /^Done/);
  await sees("#printed", /d\/dX/);
  await click("#new");
  await sees(".cm-content", /^$/);
  await type(".cm-content", "print(6 * 7).");
  await sees("#saved", /Saved/);
  await click("#share");
  await sees("#notice", /has been copied/);
  await click("#step");
  await click("[data-order=continue]");
  await sees("#printed", /42/);
  await command("refresh");
  await sees(".cm-content", /6 \* 7/);
  await click("[aria-controls=manual]");
  await sees("#article", /Values and lists/);
  await click("[aria-controls=terminal]");
  await sees("#try", /NEW.MLI/);
  await type(".xterm textarea", "r mlisp\n");
  await sees(".xterm-rows", /\*/);
});
