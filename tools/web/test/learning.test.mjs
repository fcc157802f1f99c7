// The manual, the help in the editor, and the views of how a program works.

import assert from "node:assert/strict";
import { holds, lists, press, run, sees, view, write } from "./browser.mjs";
import { visit } from "./visit.mjs";

const factorial = `BEGIN
EXPR FACT (N);
   IF N = 0 THEN 1
   ELSE N * FACT(N - 1);
PRINT FACT(3);
PRINT FACT(5)
END.`;

/** Returns the point on the screen of some text in an element. */
function pointOf(page, selector, text) {
  return page.evaluate(
    ([selector, text]) => {
      const nodes = document.createTreeWalker(document.querySelector(selector), NodeFilter.SHOW_TEXT);
      while (nodes.nextNode() && !nodes.currentNode.data.includes(text));
      const range = document.createRange();
      const at = nodes.currentNode.data.indexOf(text);
      range.setStart(nodes.currentNode, at);
      range.setEnd(nodes.currentNode, at + text.length);
      const { x, y, width, height } = range.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    },
    [selector, text],
  );
}

visit("the manual can be read and searched, and its examples open in the editor", async (page) => {
  await page.getByRole("link", { name: "Learn it" }).click();
  await sees(page, "#article h2", "Values and lists");
  await page.getByRole("link", { name: "10. A whole program" }).click();
  await page.locator(".example", { hasText: "EXPR EARLIEST" }).getByRole("button").click();
  await sees(page, "#printed", "DONE IN 16 DAYS");
  await view(page, "Manual");
  await page.fill("#search", "reverse");
  await sees(page, "#found li:first-child a", "REVERSE");
  await page.keyboard.press("Enter");
  await page
    .locator(".example", { hasText: /^\(REVERSE/ })
    .first()
    .getByRole("button")
    .click();
  await sees(page, "#status", "Done");
  await holds(page, "#language", "lisp");
  await lists(page, "house");
  await view(page, "Manual");
  await page.fill("#search", "<img src=x>");
  await sees(page, "#article h2", "No places have “<img src=x>”");
});

visit("the editor warns, completes and explains as one types", async (page) => {
  await write(page, "BEGIN EXPR TWICE (X); BEGIN NEW SPARE; RETURN(X + X) END; PRINT TWICE(LENGTH('(A))) END.");
  await sees(page, ".cm-lintRange-warning", "SPARE");
  await page.mouse.move(...(await pointOf(page, ".cm-content", "LENGTH")));
  await sees(page, ".cm-tooltip-hover .entry", /LENGTH.*counts the elements/);
  await page.mouse.move(0, 0);
  for (const [typed, completed] of [
    [" TWI", "TWICE"],
    [" PRINTS", "PRINTSTR"],
  ]) {
    await page.keyboard.type(typed);
    await page.getByRole("option", { name: completed }).first().click();
    await sees(page, ".cm-content", new RegExp(` ${completed}$`));
  }
});

visit("the visitor's own program is checked, and an example is not", async (page) => {
  assert.ok(!(await page.isChecked("#checked")));
  await write(page, "BEGIN NEW X;\nPRINT(X ← 'A);\nPRINT CAR X\nEND.");
  assert.equal(await run(page), "The program failed.");
  assert.match(await page.textContent("#printed"), /A \n.*:3: A IS NOT A PAIR/, "the report starts a line");
  await sees(page, ".cm-line:has(.cm-lintRange-error)", "PRINT CAR X");
  await page.uncheck("#checked");
  assert.match(await run(page), /^Done/);
});

visit("selecting an expression lights up its LISP and its LAP", async (page) => {
  await write(page, factorial);
  await view(page, "LISP");
  await sees(page, "#lisp", "DEFPROP");
  await page.focus(".cm-content");
  const moves = ["Control+Home", "ArrowDown", "ArrowDown", "ArrowDown", "End", "ArrowLeft"];
  for (const key of [...moves, ...Array(11).fill("Shift+ArrowLeft")]) await page.keyboard.press(key);
  await sees(page, "#lisp mark", /^\(FACT \(SUB1 N\)\)$/);
  await view(page, "LAP");
  await sees(page, "#lap mark", "(CALL 1 (E FACT))");
  assert.doesNotMatch((await page.locator("#lap mark").allTextContents()).join(), /TIMES|PRINT/);
  await view(page, "LISP");
  await page.mouse.click(...(await pointOf(page, "#lisp", "EQUAL")));
  await sees(page, "#lisp mark", /^\(EQUAL N 0.\)$/);
  assert.equal((await page.locator(".linked").allTextContents()).join(""), "N = 0");
});

visit("a program is stepped, with its variables and its callers", async (page) => {
  await write(page, factorial);
  await press(page, "Step");
  for (const [line, calls, button] of [
    [5, /^the program at line 5$/, "Over"],
    [6, /^the program at line 6$/, "Into"],
    [3, /^FACT \(N = 5\) at line 3N = 5the program at line 6$/, "Into"],
    [4, /^FACT \(N = 5\) at line 4/, "Into"],
    [3, /^FACT \(N = 4\).*FACT \(N = 5\) at line 4/, "Continue"],
  ]) {
    await sees(page, "#calls:not(.stale)", calls);
    await sees(page, ".cm-line:has(.reached)", factorial.split("\n")[line - 1]);
    await press(page, button);
  }
  await sees(page, "#printed", /6\s+120/);
  await press(page, "Step");
  await sees(page, "#status", "line 5");
  await page.keyboard.press("Escape");
  await sees(page, "#status", "Stopped.");
  assert.equal(await page.locator(".reached").count(), 0);
});

visit("the cost of each function adds up to that of the run", async (page) => {
  await write(page, factorial.replace("FACT(5)", "FACT(READ())"));
  await page.click("#run");
  await page.fill("#line", "12");
  await press(page, "Send");
  await sees(page, "#status", "Done");
  await view(page, "Cost");
  await sees(page, "#shares tbody th", "FACT");
  const number = (text) => Number(text.replaceAll(",", ""));
  const parts = (await page.locator("#shares td:last-child").allTextContents()).map(number);
  assert.equal(parts[0] + parts[1] + parts[2], number(await page.textContent("#totals dd")));
  assert.doesNotMatch(await page.textContent("#shares"), /Note/);
});
