// Running, translating and compiling the program in the editor.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { choose, chooseLanguage, drop, holds, press, root, run, sees, squares, type, view, write } from "./browser.mjs";
import { site, visit } from "./visit.mjs";

visit("each language's example prints and costs what it does under the command", async (page) => {
  for (const file of ["wang.mli", "lists.lsp", "repeat.m2", "anagram.m69", "pretty.l36", "primer.l2"]) {
    await choose(page, file);
    const printed = site.pdp10(["exec", "--stats", "cost.json", join(root, "lisp16/examples", file)]);
    const { instructions } = JSON.parse(readFileSync(join(site.scratch, "cost.json")));
    assert.match(await run(page), new RegExp(`^Done: ${instructions.toLocaleString("en")} instructions`), file);
    assert.equal(await page.textContent("#printed"), printed);
    assert.ok((await page.locator(".cm-line .keyword").count()) > 0, `${file} has no colours`);
  }
});

visit("the tabs show the LISP and the LAP, and compiled code runs", async (page) => {
  await write(page, squares);
  writeFileSync(join(site.scratch, "sq.mli"), squares);
  await view(page, "LISP");
  await sees(page, "#lisp", "DEFPROP");
  assert.equal(await page.textContent("#lisp"), site.pdp10(["translate", "sq.mli", "-o", "-"]));
  await page.click("#compile");
  await sees(page, "#lap", "(LAP SQ SUBR)");
  await page.check("#compiled");
  await run(page);
  await sees(page, "#printed", "(1 4 9 16 25)");
  await choose(page, "queens.m2");
  await page.click("#compile");
  await sees(page, "#lap", "SUBR)");
});

visit("errors are marked on their lines", async (page) => {
  for (const [language, text, marked, message] of [
    ["mlisp", "BEGIN\nEXPR F (X);\n  X + 'A;\nPRINT F(1)\nEND.", "X + 'A;", "deriv.mli:3:"],
    ["mlisp", "BEGIN\nPRINT 1;\nIF 1 = 2 DO 3;\nPRINT 4\nEND.", "IF 1 = 2 DO 3;", "THEN"],
    ["lisp3600", "CONS (A B)\n\nFOO (A)\n", "FOO (A)", "A2"],
  ]) {
    await write(page, text);
    await chooseLanguage(page, language);
    assert.equal(await run(page), "The program failed.");
    assert.equal(
      await page
        .locator(".cm-line:has(.cm-lintRange-error)")
        .first()
        .textContent()
        .then((line) => line.trim()),
      marked,
    );
    await sees(page, "#printed .fault", message);
  }
});

visit("Stop ends an endless loop, and endless output is capped", async (page) => {
  await write(page, 'BEGIN PRINTSTR "BEGUN"; WHILE T DO NIL END.');
  await page.click("#run");
  await sees(page, "#printed", "BEGUN");
  await page.click("#stop");
  await sees(page, "#status", "Stopped.");
  await write(page, `BEGIN WHILE T DO PRINTSTR "${"X".repeat(60)}" END.`);
  assert.match(await run(page), /output passed the limit/);
  assert.ok((await page.textContent("#printed")).length <= 500_000);
});

visit("a program reads lines, and the keyboard alone is enough", async (page) => {
  await choose(page, "doctor.mli");
  await page.focus(".cm-content");
  await page.keyboard.press("Control+Enter");
  await page.locator("#line:focus").waitFor();
  await type(page, "I AM TIRED OF MY COMPUTER.");
  await sees(page, "#printed", "HOW LONG HAVE YOU BEEN TIRED");
  await page.keyboard.press("Escape");
  await sees(page, "#status", "Stopped.");
  await write(page, "");
  await page.keyboard.press("Alt+-");
  for (const key of ["Tab", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  assert.equal(await page.textContent(".cm-content"), "←≠");
});

visit("a view says that it is out of date, and a listing follows the edits", async (page) => {
  await write(page, squares);
  await sees(page, "#stale", "out of date");
  await view(page, "LISP");
  await sees(page, "#lisp", "DEFPROP SQ");
  await write(page, "BEGIN IF 1 DO 2 END.");
  await sees(page, "#lisp .fault", "THEN");
  await page.click("#compile");
  await sees(page, "#status", "could not be compiled");
  await write(page, squares);
  await sees(page, "#lap", "(LAP SQ SUBR)");
  await sees(page, "#status", "has been compiled");
  await view(page, "LISP");
  await sees(page, "#lisp", "DEFPROP SQ");
  assert.equal(await page.textContent("#lisp .fault"), "");
  assert.ok(await page.isHidden("#stale"));
});

visit("an error is marked on its own line, though lines were added during the run", async (page) => {
  await write(page, "BEGIN\nREAD();\nPRINT(1 + 'A)\nEND.");
  await page.click("#run");
  await page.locator("#line:focus").waitFor();
  await page.focus(".cm-content");
  for (const key of ["Control+Home", "Enter", "Enter"]) await page.keyboard.press(key);
  await page.fill("#line", "X");
  await press(page, "Send");
  await sees(page, ".cm-line:has(.cm-lintRange-error)", "PRINT(1 + 'A)");
});

visit("a character that the machine lacks is refused, and an early end of the input is named", async (page) => {
  await write(page, "BEGIN PRINT READ(); PRINT READ() END.");
  await page.click("#run");
  await page.fill("#line", "CAFé");
  await press(page, "Send");
  await sees(page, "#status", "no character 'é'");
  await page.fill("#line", "A");
  await page.keyboard.press("Alt+=");
  await type(page, "B");
  await sees(page, "#printed", /A≠B\s+A/);
  await press(page, "End input");
  await sees(page, "#status", "ended while the program was still reading");
});

visit("every language can be chosen, and the earlier MLISP2 is remembered", async (page) => {
  await write(page, "PRINT 1 + 2;");
  await chooseLanguage(page, "mlisp2-early");
  await holds(page, "#name", "deriv.m2");
  assert.match(await run(page), /^Done/);
  await page.reload();
  await holds(page, "#language", "mlisp2-early");
});

visit("output and file names stay text", async (page) => {
  const markup = "<img src=x onerror=alert(1)>";
  await drop(page, `${markup}.mli`, Buffer.from(`\ufeffBEGIN\r\nPRINTSTR "${markup}"\r\nEND.\r\n`, "utf16le"));
  await sees(page, ".cm-content", markup);
  await run(page);
  await sees(page, "#printed", markup);
  await view(page, "Files");
  await sees(page, "#listing", markup);
  await view(page, "Terminal");
  await sees(page, "#try", markup);
  assert.equal(await page.locator("img[src=x]").count(), 0);
});
