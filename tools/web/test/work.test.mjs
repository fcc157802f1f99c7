// Nothing that a visitor has written is lost, and every view and every tab shows the same disk.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import {
  chooseLanguage,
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
import { link, newTab, site, visit } from "./visit.mjs";

async function append(page, text) {
  await page.bringToFront();
  await view(page, "Write");
  await page.focus(".cm-content");
  await page.keyboard.press("Control+End");
  await page.keyboard.type(text);
  await sees(page, "#saved", "Saved");
}

visit("a second tab that only looks changes nothing", async (first, context) => {
  const second = await newTab(context);
  await first.bringToFront();
  await write(first, squares);
  await sees(first, "#saved", "Saved");
  await second.bringToFront();
  await view(second, "Terminal");
  await sees(second, "#try", "(DERIV1.MLI)");
  await lists(second, "deriv.mli");
  assert.equal(await fileText(second, "deriv.mli"), squares);
  await append(second, "%%");
  await sees(second, "#notice", "saved as deriv2.mli");
  await lists(second, "deriv.mli", "deriv2.mli");
  await first.bringToFront();
  await first.reload();
  await sees(first, ".cm-content", "EXPR SQ");
});

visit("two tabs edit one file by turns, and follow its renaming and deletion", async (first, context) => {
  await write(first, squares);
  await sees(first, "#saved", "Saved");
  const second = await newTab(context);
  for (const [writer, reader, text] of [
    [second, first, "%1%"],
    [first, second, "%2%"],
    [second, first, "%3%"],
  ]) {
    await append(writer, text);
    await reader.bringToFront();
    await sees(reader, ".cm-content", text);
  }
  await lists(first, "deriv.mli");
  assert.equal(await fileText(first, "deriv.mli"), `${squares}%1%%2%%3%`);
  first.once("dialog", (dialog) => dialog.accept("mine.lsp"));
  await press(first, "Rename deriv.mli");
  await lists(first, "mine.lsp");
  await second.bringToFront();
  await holds(second, "#name", "mine.lsp");
  await holds(second, "#language", "lisp");
  await view(second, "Files");
  second.once("dialog", (dialog) => dialog.accept());
  await press(second, "Delete mine.lsp");
  await first.bringToFront();
  await first.locator("#listing:empty").waitFor();
  await sees(first, "#notice", "the editor has closed it");
  assert.equal(await first.textContent(".cm-content"), "");
});

visit("the editor follows a file that a drop or the terminal replaces", async (page) => {
  await write(page, squares);
  await rename(page, "foo");
  await lists(page, "foo");
  await drop(page, "FOO", "DROPPED");
  await lists(page, "foo", "foo~");
  await drop(page, "bar", "COPIED\n");
  await view(page, "Write");
  await sees(page, ".cm-content", "DROPPED");
  await view(page, "Terminal");
  await type(page, "COPY FOO=BAR");
  await screen(page, /FOO=BAR\s*\./);
  await view(page, "Write");
  await sees(page, ".cm-content", "COPIED");
});

visit("a file's name and its language go together, and renaming replaces nothing", async (page) => {
  await write(page, squares);
  await press(page, "New");
  await chooseLanguage(page, "lisp");
  await write(page, "(PRINT 1)");
  await sees(page, "#saved", "Saved");
  await page.reload();
  await holds(page, "#name", "new.lsp");
  await holds(page, "#language", "lisp");
  await rename(page, "DERIV.MLI");
  await sees(page, "#notice", "already a file named deriv.mli");
  await holds(page, "#name", "new.lsp");
  await rename(page, "deck.l36");
  await holds(page, "#language", "lisp3600");
  const zipped = unzipSync(await download(page, "Download all"));
  const texts = Object.entries(zipped).map(([name, data]) => [name, Buffer.from(data).toString()]);
  assert.deepEqual(texts, [
    ["dsk/deck.l36", "(PRINT 1)"],
    ["dsk/deriv.mli", squares],
  ]);
});

visit("a link opens ready to run, and neither runs nor replaces anything", async (page, context) => {
  await write(page, squares);
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("refused"));
  });
  await press(page, "Copy link");
  const made = await page.inputValue("#notice input");
  assert.equal(page.url(), site.address);
  const tabs = [await newTab(context, made), await newTab(context, link("BEGIN PRINT 'OTHER END."))];
  for (const tab of tabs) {
    assert.equal(await tab.textContent("#status"), "Ready to run.");
    await append(tab, "%%");
  }
  await tabs[0].bringToFront();
  await tabs[0].reload();
  await sees(tabs[0], ".cm-content", /EXPR SQ.*%%/);
  await page.bringToFront();
  await lists(page, "deriv.mli", "link.mli", "link2.mli");
  for (const [address, message] of [
    [link(squares).slice(0, -9), "damaged"],
    [link(" ".repeat(20 << 20)), "over 1 MB"],
    [link(squares, "<b>"), "unknown language, <b>"],
  ]) {
    await page.evaluate((address) => location.assign(address), address);
    await sees(page, "#notice", message);
  }
});

visit("what the first release of the page stored is still there", async (page, context) => {
  await page.evaluate(async () => {
    const database = await new Promise((resolve) => {
      indexedDB.open("pdp10").onsuccess = (event) => resolve(event.target.result);
    });
    const transaction = database.transaction("DSK", "readwrite");
    for (const name of ["FOO", "foo", "new.mli"])
      transaction.objectStore("DSK").put(new TextEncoder().encode(`(PRINT @${name})`), name);
    await new Promise((resolve) => transaction.addEventListener("complete", resolve));
    localStorage.setItem("pdp10.latest", '["new.mli","lisp"]');
  });
  const later = await newTab(context);
  await holds(later, "#name", "new.mli");
  await holds(later, "#language", "lisp");
  await lists(later, "FOO", "foo", "new.mli");
  assert.equal(await fileText(later, "FOO"), "(PRINT @FOO)");
  assert.equal(await fileText(later, "foo"), "(PRINT @foo)");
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
  assert.equal(await fileText(page, "notes"), "second");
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

visit("a dropped tape shows its files, which can be copied", async (page) => {
  writeFileSync(join(site.scratch, "sq.mli"), squares);
  writeFileSync(join(site.scratch, "notes.txt"), "NOTES\n".repeat(3000));
  const image = join(site.scratch, `${Date.now()}.tap`);
  site.pdp10(["tape", "create", image, "sq.mli", "notes.txt"]);
  await drop(page, "mine.tap.gz", gzipSync(readFileSync(image)));
  await sees(page, "#tapeTitle", "BACKUP tape with 2 files");
  await press(page, "Copy sq.mli to DSK:");
  await lists(page, "sq.mli");
  assert.equal(await fileText(page, "sq.mli"), squares.replace("←", "_")); // as DEC's ASCII has it
  await drop(page, "cut.tap", readFileSync(image).subarray(0, 15_000));
  await sees(page, "#tapeTitle", "cut.tap");
  await sees(page, "#tapeFiles li:has(.fault)", "notes.txt");
});
