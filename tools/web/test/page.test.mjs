import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { deflateSync } from "node:zlib";
import { drop, launch, root, run, sees, type, view, write } from "./browser.mjs";

const rig = await launch();
after(() => rig.close());

/** A test on a first visit. The page may have no uncaught error, and may ask nothing of another host. */
function visit(name, body, options = {}) {
  test(name, { skip: options.skip }, async () => {
    const context = await rig.browser.newContext(options.context);
    const faults = [];
    context.on("weberror", (event) => faults.push(event.error().message));
    context.on("request", (r) => r.url().replace("blob:", "").startsWith(rig.address) || faults.push(r.url()));
    try {
      const page = await context.newPage();
      await page.goto(rig.address);
      await sees(page, "#status", "Done");
      await body(page);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

const screen = (page, text) => sees(page, ".xterm-rows", text);
const squares = "BEGIN\nEXPR SQ (N); FOR NEW I ← 1 TO N COLLECT <I * I>;\nPRINT SQ(5)\nEND.\n";
const link = (text, language = "mlisp") =>
  `${rig.address}#language=${language}&program=${deflateSync(text).toString("base64url")}`;

async function fileText(page, name) {
  await view(page, "Files");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: `Download ${name}`, exact: true }).click(),
  ]);
  return readFileSync(await download.path());
}

async function choose(page, example) {
  await page.selectOption("#examples", example);
  await page.waitForFunction((name) => document.getElementById("name").value === name, example);
}

visit("each language's example prints and costs what it does under the command", async (page) => {
  for (const file of ["wang.mli", "lists.lsp", "repeat.m2", "anagram.m69", "pretty.l36", "primer.l2"]) {
    await choose(page, file);
    const printed = rig.pdp10(["exec", "--stats", "cost.json", join(root, "lisp16/examples", file)]);
    const { instructions } = JSON.parse(readFileSync(join(rig.scratch, "cost.json")));
    assert.match(await run(page), new RegExp(`^Done: ${instructions.toLocaleString("en")} instructions`), file);
    assert.equal(await page.textContent("#printed"), printed);
    assert.ok((await page.locator(".cm-line .keyword").count()) > 0, `${file} has no colours`);
  }
});

visit("the tabs show the LISP and the LAP, and compiled code runs", async (page) => {
  await write(page, squares);
  writeFileSync(join(rig.scratch, "sq.mli"), squares);
  await view(page, "LISP");
  await sees(page, "#lisp", "DEFPROP");
  assert.equal(await page.textContent("#lisp"), rig.pdp10(["translate", "sq.mli", "-o", "-"]));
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
    await page.selectOption("#language", language);
    assert.equal(await run(page), "The program failed.");
    assert.equal((await page.locator(".cm-lintRange-error").allTextContents()).join(""), marked);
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
  await page.keyboard.press("Alt+Minus");
  for (const key of ["Tab", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  assert.equal(await page.textContent(".cm-content"), "←≠");
});

visit("the dialogue of §4.1, control-C, SAVE and a reload", async (page) => {
  await write(page, squares);
  await page.fill("#name", "foo");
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
  await page.reload();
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
  assert.match(String(await fileText(page, "foo.lap")), /\(LAP SQ SUBR\)/);
});

visit("a dropped image runs, and comes out as it went in", async (page) => {
  rig.pdp10([], "R LISP\nNN(DE HAIL () @AHOY)\n\x03SAVE DSK HAIL\n");
  const image = readFileSync(join(rig.scratch, "hail.sav"));
  await drop(page, "HAIL.SAV", image);
  await page.getByRole("button", { name: "Run HAIL.SAV" }).click();
  await screen(page, /RUN DSK:HAIL.SAV\s*\*/);
  await type(page, "(HAIL)");
  await screen(page, "AHOY");
  assert.deepEqual(await fileText(page, "HAIL.SAV"), image);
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
    await page.locator("#next:not([aria-disabled])").waitFor();
  }
  await sees(page, "#verdict", /MLISP.SAV is identical.*MLISPC.SAV is identical/);
  await sees(page, "#paper", "(SCANNER1INIT)");
});

visit("a link opens ready to run, and neither runs nor replaces anything", async (page) => {
  await write(page, squares);
  await page.fill("#name", "link.mli");
  await page.click("#share");
  await sees(page, "#notice", /link|address/);
  const other = await rig.browser.newPage();
  await other.goto(page.url());
  await sees(other, ".cm-content", "EXPR SQ");
  assert.equal(await other.textContent("#status"), "Ready to run.");
  await run(other);
  await sees(other, "#printed", "(1 4 9 16 25)");
  await other.close();

  await page.goto(link("BEGIN PRINT 'OTHER END."));
  await sees(page, ".cm-content", "OTHER");
  assert.equal(await page.textContent("#printed"), "");
  assert.equal(String(await fileText(page, "link.mli")), squares);
  for (const [address, message] of [
    [link(squares).slice(0, -9), "damaged"],
    [link(" ".repeat(20 << 20)), "over 1 MB"],
    [link(squares, "<b>"), "unknown language, <b>"],
  ]) {
    await page.goto(address);
    await sees(page, "#notice", message);
  }
});

visit("output and file names stay text", async (page) => {
  const markup = "<img src=x onerror=alert(1)>";
  await drop(page, `${markup}.mli`, Buffer.from(`\ufeffBEGIN\r\nPRINTSTR "${markup}"\r\nEND.\r\n`, "utf16le"));
  await sees(page, ".cm-content", markup);
  await run(page);
  await sees(page, "#printed", markup);
  await view(page, "Files");
  await sees(page, "#listing", markup);
  assert.equal(await page.locator("img[src=x]").count(), 0);
});

visit("no file is lost to a namesake, a large file or a full store", async (page) => {
  await drop(page, "notes", "first");
  await sees(page, "#listing", "notes");
  await drop(page, "notes", "second");
  await sees(page, "#notice", "kept as notes~");
  await sees(page, "#listing", /notes\s*6 bytes.*notes~\s*5 bytes/);
  await drop(page, "notes", Buffer.alloc((8 << 20) + 1));
  await sees(page, "#notice", "larger than 8 MB");

  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await drop(page, "notes", "third");
  await sees(page, "#notice", "store is full");
  assert.equal(String(await fileText(page, "notes")), "second");
  await view(page, "Terminal");
  await type(page, "R MLISP");
  await screen(page, "*");
  await page.keyboard.press("Control+c");
  await type(page, "SAVE DSK NOTES");
  await screen(page, /\?.*store is full/i);
  await view(page, "Write");
  await write(page, squares);
  await page.selectOption("#examples", "pi.mli");
  await sees(page, "#notice", "stays open");
  await sees(page, ".cm-content", "EXPR SQ");
});

visit(
  "every view fits a phone, in the dark",
  async (page) => {
    for (const name of ["Write", "Terminal", "Build of 1970", "Files"]) {
      await view(page, name);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, name);
    }
    assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(23, 27, 30)");
  },
  { context: { viewport: { width: 360, height: 740 }, colorScheme: "dark" } },
);
