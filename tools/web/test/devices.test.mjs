// Keyboards that are not American, touch, small screens and assistive technology.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { choose, drop, press, root, screen, sees, squares, type, view, write } from "./browser.mjs";
import { visit } from "./visit.mjs";

const views = ["Write", "Manual", "Terminal", "Build of 1970", "Files"];

/** Sends a key as a browser reports it: its place on an American keyboard, its character, and its legacy code. */
function pressWithAlt(page, code, key, keyCode, shiftKey = false) {
  return page.evaluate(
    (init) =>
      document.activeElement.dispatchEvent(
        new KeyboardEvent("keydown", { ...init, altKey: true, bubbles: true, cancelable: true }),
      ),
    { code, key, keyCode, shiftKey },
  );
}

visit("the signs follow the characters on the keys", async (page) => {
  await write(page, "");
  const german = [
    ["Slash", "-", 189],
    ["Digit0", "=", 48, true],
    ["Minus", "ß", 219],
  ];
  const french = [
    ["KeyQ", "a", 65],
    ["Semicolon", "m", 77],
    ["KeyM", ",", 188],
    ["KeyA", "q", 81],
  ];
  const mac = [
    ["KeyX", "≈", 88],
    ["KeyL", "¬", 76],
    ["KeyK", "˚", 75],
    ["KeyL", "@", 76],
    ["KeyN", "Dead", 229],
  ];
  for (const key of [...german, ...french, ...mac]) await pressWithAlt(page, ...key);
  assert.equal(await page.textContent(".cm-content"), "←≠∧ε≤⊗¬↑");
});

visit("control-Enter and Esc work wherever the focus is", async (page) => {
  await write(page, 'BEGIN PRINTSTR "BEGUN"; WHILE T DO NIL END.');
  await page.click("h1");
  await page.keyboard.press("Control+Enter");
  await sees(page, "#printed", "BEGUN");
  await page.keyboard.press("Escape");
  await sees(page, "#status", "Stopped.");
});

const inSight = (page, selector) =>
  page.evaluate((selector) => {
    const { top, bottom } = document.querySelector(selector).getBoundingClientRect();
    return Math.min(bottom, innerHeight) - Math.max(top, 0);
  }, selector);

for (const viewport of [
  { width: 360, height: 720 },
  { width: 667, height: 375 },
]) {
  visit(
    `every view fits ${viewport.width}×${viewport.height}, with the status and the output in sight`,
    async (page) => {
      assert.ok((await inSight(page, "#status")) > 30);
      await choose(page, "doctor.mli");
      await page.click("#run");
      await page.locator("#line:focus").waitFor();
      for (const [part, least] of [
        ["#printed", 100],
        ["#line", 25],
        ["#status", 30],
      ])
        assert.ok((await inSight(page, part)) > least, part);
      await drop(page, "large", Buffer.alloc((8 << 20) + 1));
      await sees(page, "#notice", "larger");
      assert.ok((await inSight(page, "#notice")) > 30);
      await press(page, "Dismiss");
      for (const name of views) {
        await view(page, name);
        if (name === "Manual") await sees(page, "#article", "Values");
        assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), name);
      }
    },
    { context: { viewport } },
  );
}

visit(
  "a finger types signs, runs a program and scrolls the terminal",
  async (page, context) => {
    await write(page, "BEGIN NEW X; PRINT(X");
    await page.locator("#signs button").first().tap();
    await page.keyboard.type("42) END.");
    await page.tap("#run");
    await sees(page, "#printed", "42");
    await view(page, "Terminal");
    await type(page, "R LISP");
    await type(page, "NN(PROG (I) (SETQ I 0) L (PRINT (SETQ I (ADD1 I))) (COND ((LESSP I 100) (GO L))))");
    await screen(page, /100\s*NIL/);
    const { x, y } = await page.locator("#screen").boundingBox();
    const device = await context.newCDPSession(page);
    const touch = (type, down) =>
      device.send("Input.dispatchTouchEvent", { type, touchPoints: down ? [{ x: x + 100, y: y + down }] : [] });
    await touch("touchStart", 10);
    for (let down = 30; down <= 150; down += 20) await touch("touchMove", down);
    await touch("touchEnd");
    await page
      .locator(".xterm-rows")
      .filter({ hasNotText: /100\s*NIL/ })
      .waitFor();
  },
  { only: "chromium", context: { viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true } },
);

const axe = readFileSync(join(root, "tools/web/node_modules/axe-core/axe.min.js"), "utf8");

for (const colorScheme of ["light", "dark"]) {
  visit(
    `axe finds no fault in any view, in the ${colorScheme}`,
    async (page) => {
      await page.evaluate(axe);
      const audit = async (what) => {
        const { violations } = await page.evaluate(() => window.axe.run());
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${what}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
          [],
        );
      };
      await view(page, "Cost");
      await sees(page, "#shares", "Share");
      await audit("Cost");
      await write(page, squares);
      await view(page, "LISP");
      await sees(page, "#lisp", "SQ");
      await audit("LISP");
      await press(page, "Step");
      await sees(page, "#calls", "the program");
      for (const name of views) {
        await view(page, name);
        if (name === "Manual") await sees(page, "#article", "Values");
        await audit(name);
      }
    },
    { only: "chromium", context: { colorScheme } },
  );
}
