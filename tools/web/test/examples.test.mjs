// The programs that the manual's buttons open give what the manual says, and its links lead somewhere.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { makeManual } from "../manual/pages.mjs";
import { serve } from "./browser.mjs";

const site = await serve();
after(() => site.close());
const { pages, examples } = makeManual();
const withoutBlanks = (text) => text.replace(/\s+/g, "");
/** The guide shows these in order to explain their errors. */
const faulty = ["wrong.mli", "rooms.mli", "second.mli", "items.m2"];

function fault({ name, language, text, shows, files = [], expected }) {
  for (const file of [{ name, text }, ...files]) writeFileSync(join(site.scratch, file.name), file.text);
  const command = shows === "lisp" ? ["translate", "-o", "-"] : ["exec", ...(shows === "checked" ? ["--checked"] : [])];
  const options = { cwd: site.scratch, encoding: "utf8", input: `${expected?.input ?? "(1 2)"}\n` };
  const { status, stdout, stderr } = spawnSync(
    join(site.scratch, "pdp10"),
    [...command, name, "--lang", language],
    options,
  );
  const fails = expected ? expected.arrow === "==!" : faulty.includes(name);
  const said = withoutBlanks(stdout + stderr).replace(shows === "lisp" ? /(?<=\d)\./g : /^$/, "");
  // The editor reports an error in other words than LISP's own prompt does.
  const wanted =
    fails && expected
      ? expected.result.split(/[ -]/).filter((word) => !/^(BACKTRACE|ENTER|EVAL)$/.test(word))
      : [expected?.result ?? ""];
  const isRight = status === (fails ? 1 : 0) && wanted.every((part) => said.includes(withoutBlanks(part)));
  return isRight ? [] : [`${text}wants ${expected?.result}, and gives ${stdout}${stderr}`];
}

test("each example runs as it is opened", () => {
  assert.ok(examples.length > 300);
  assert.equal(examples.flatMap(fault).join("\n"), "");
});

test("each link has its section", () => {
  const places = pages.flatMap(({ name, sections }) => [name, ...sections.map(({ anchor }) => `${name}/${anchor}`)]);
  const links = pages.flatMap(({ sections }) =>
    sections.flatMap(({ html }) => [...html.matchAll(/"#manual=([^"]*)"/g)]),
  );
  assert.ok(links.length > 30);
  assert.deepEqual(
    links.map((m) => m[1]).filter((place) => !places.includes(place)),
    [],
  );
});
