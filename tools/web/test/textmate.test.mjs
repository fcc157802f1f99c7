// The grammars of tools/editors/textmate, read by the tokenizer that VS Code uses.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (path) => readFileSync(new URL(path, import.meta.url));
await oniguruma.loadWASM(read("../node_modules/vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => JSON.parse(read(`../../editors/textmate/${scope.split(".")[1]}.tmLanguage.json`)),
});

for (const [scope, line, expected] of [
  [
    "source.mlisp",
    `expr F (X); IF BEGINS ≠ 10 THEN "END" % END %`,
    { expr: "storage", F: "entity", IF: "keyword", BEGINS: "variable", "≠": "keyword", 10: "constant" },
  ],
  ["source.mlisp", `"END" % ELSE %`, { END: "string", " ELSE ": "comment" }],
  ["source.mlisp2", "COMMENT IF; LET G (X) = {A} MEAN X", { IF: "comment", G: "entity", MEAN: "keyword" }],
]) {
  test(`${scope}: ${line}`, async () => {
    const { tokens } = (await registry.loadGrammar(scope)).tokenizeLine(line, textmate.INITIAL);
    const kinds = new Map(tokens.map((t) => [line.slice(t.startIndex, t.endIndex), t.scopes.at(-1).split(".")[0]]));
    for (const [text, kind] of Object.entries(expected)) assert.equal(kinds.get(text), kind, text);
  });
}
