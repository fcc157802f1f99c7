// The terminal, and the build of 1970.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  download,
  drop,
  fileText,
  holds,
  lists,
  press,
  rename,
  screen,
  sees,
  squares,
  type,
  view,
  write,
} from "./browser.mjs";
import { site, visit } from "./visit.mjs";

visit("the dialogue of §4.1, control-C, SAVE and a reload", async (page) => {
  await write(page, squares);
  await rename(page, "foo");
  await view(page, "Terminal");
  await type(page, "R MLISP");
  await type(page, "(MLISP FOO)");
  await screen(page, /\(1 4 9 16 25\).*END-OF-RUN/);
  await type(page, "(PROG () (PRINT (PLUS 40. 2)) L (GO L))");
  await screen(page, /\(GO L\)\)\s*(42|52)/);
  const first = await page.textContent("#pc output");
  await page.waitForFunction((pc) => document.querySelector("#pc output").textContent !== pc, first);
  assert.ok((await page.locator("#instruction .lit").count()) > 0);
  await page.keyboard.press("Control+c");
  await screen(page, "^C");
  await type(page, "SAVE DSK MINE");
  await screen(page, "JOB SAVED");
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.accept().then(() => dialog.type()));
  await page.evaluate(() => setTimeout(() => location.reload()));
  assert.equal(await asked, "beforeunload");
  await page.locator("#write").waitFor();
  await sees(page, ".cm-content", "EXPR SQ");
  await view(page, "Terminal");
  await type(page, "RUN DSK MINE");
  await type(page, "(SQ 2)");
  await screen(page, "(1 4)");
  await page.keyboard.press("Control+c");
  await page.check("#pace");
  await page.focus(".xterm textarea");
  await type(page, "R MLISPC");
  await type(page, "(MLISP FOO T)");
  await screen(page, /MLISP FOO T.*END-OF-RUN/);
  assert.match(await fileText(page, "foo.lap"), /\(LAP SQ SUBR\)/);
});

visit("Run starts the very image that was chosen, and asks before it ends a job", async (page) => {
  const names = { "mylisp.sav": "FIRST", "mylisp (1).sav": "SECOND", "mylisp2.sav": "THIRD" };
  const questions = [];
  page.on("dialog", (dialog) => (questions.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept()));
  for (const [name, word] of Object.entries(names)) {
    site.pdp10([], `R LISP\nNN(DE HAIL () @${word})\n\x03SAVE DSK HAIL\n`);
    const image = readFileSync(join(site.scratch, "hail.sav"));
    await drop(page, name, image);
    await press(page, `Run ${name}`);
    if (word === "SECOND") {
      assert.match(questions[0], /has MYLISP in core/);
      assert.deepEqual(await download(page, `Download ${name}`), image);
      await press(page, `Run ${name}`);
    }
    await screen(page, /RUN DSK:\w+.SAV\s*\*\s*$/);
    await type(page, "(HAIL)");
    await screen(page, word);
  }
});

visit("the suggested commands run and compile the editor's program", async (page) => {
  const follow = async (part) => {
    await view(page, "Terminal");
    await page.keyboard.press("Control+c");
    await sees(page, "#try", await page.inputValue("#name"));
    for (const line of await page.locator(`${part} kbd`).allTextContents()) await type(page, line);
  };
  await follow("#toRun"); // the example, which is not stored
  await screen(page, "d/dX");
  await drop(page, "square.mli", "BEGIN PRINT 'WRONG END.");
  await lists(page, "square.mli");
  for (const [name, text, printed] of [
    ["squares.mli", squares, "(1 4 9 16 25)"],
    ["a.m69", "BEGIN PRINT(60 + 9) END.", "69"],
    ["a.m2", "PRINT(1970 + 3); _EOF_", "1973"],
    ["a.lsp", "(PRINT (LIST @ONE @SIX))", "(ONE SIX)"],
  ]) {
    await view(page, "Write");
    await drop(page, name, text);
    await holds(page, "#name", name);
    await follow("#toRun");
    await screen(page, printed);
  }
  await view(page, "Files");
  await press(page, "Edit squares.mli");
  await holds(page, "#name", "squares.mli");
  await follow("#toCompile");
  await screen(page, /T\).*END-OF-RUN/);
  assert.match(await fileText(page, "squar1.lap"), /\(LAP SQ SUBR\)/);
});

visit(
  "erasing crosses a wrapped line, and the switches are remembered",
  async (page) => {
    await view(page, "Terminal");
    await screen(page, ".");
    await page.keyboard.type(`${"Q".repeat(100)} WORD`);
    await screen(page, "WORD");
    await page.keyboard.press("Control+Backspace");
    await page.keyboard.type("Z");
    await screen(page, /Q\s+Z/);
    await page.keyboard.press("Control+u");
    await type(page, "PJOB");
    await screen(page, /^\s*\.PJOB[^QZ]*\.\s*$/);
    await page.check("#diskFirst");
    await page.reload();
    await sees(page, "#status", "Ready");
    await view(page, "Terminal");
    assert.ok(await page.isChecked("#diskFirst"));
  },
  { context: { viewport: { width: 500, height: 700 } } },
);

visit("control-C copies a selection, and control-V pastes", async (page) => {
  await view(page, "Terminal");
  await page.keyboard.type("  DAYTIME");
  await screen(page, "DAYTIME");
  const { x, y } = await page.locator(".xterm-rows > div").filter({ hasText: "DAYTIME" }).boundingBox();
  await page.mouse.move(x + 18, y + 8);
  await page.mouse.down();
  await page.mouse.move(x + 200, y + 8, { steps: 3 });
  await page.mouse.up();
  for (const key of ["Control+c", "Control+u", "Control+v", "Enter"]) await page.keyboard.press(key);
  await screen(page, /^[^^]*DAYTIME.*\d:\d\d/);
});

const tape = process.env.PDP10_TAPE ?? "";
visit(
  "the genuine MLISP runs as it is distributed",
  async (page) => {
    for (const name of ["mlisp.sav", "lisp.lsp"]) await drop(page, name, readFileSync(join(tape, name)));
    await drop(page, "foo", "BEGIN PRINT(<'A> @ <'B>) END.\n");
    await sees(page, "#listing", "foo");
    await view(page, "Terminal");
    await page.check("#diskFirst");
    await page.focus(".xterm textarea");
    await type(page, "R MLISP");
    await screen(page, /restored/);
    await type(page, "(MLISP FOO)");
    await screen(page, "(A B)");
  },
  { skip: !(tape && existsSync(join(tape, "mlisp.sav"))) && "PDP10_TAPE names no folder of the tape" },
);

visit("the build of 1970 makes the images on SYS:", async (page) => {
  await view(page, "Build of 1970");
  for (let steps = await page.locator("#steps li").count(); steps > 0; steps--) {
    assert.equal(await page.textContent("#verdict"), "");
    await page.click("#next");
    await page.locator(steps > 1 ? "#next:not([aria-disabled])" : "#again").waitFor();
    assert.match(await page.textContent("#paper > :last-child"), /\w{3}/);
  }
  await page.click("#next", { force: true });
  await sees(page, "#verdict", /MLISP.SAV is identical.*MLISPC.SAV is identical/);
  await sees(page, "#paper", "(SCANNER1INIT)");
  await press(page, "Start again");
  await sees(page, "#paper", /^\s*\.R LISP 24[^(]*$/);
});
