// Makes programs for the editor from the examples in docs/. tests/cases_test.go describes the rows of an "examples" block.

const extensions = { mlisp: "mli", mlisp69: "m69", mlisp2: "m2", lisp: "lsp", lisp3600: "l36", lisp2: "l2" };

const lines = (...all) => `${all.filter(Boolean).join("\n")}\n`;

/** The statements of a row in one of the MLISPs, without the last one's semicolon. */
function statements({ special, setup, input, expression, arrow }, end = "") {
  const last = arrow === "-->" ? expression : `PRINT(${expression})`;
  return [
    input && `% When the program asks for a line, type:  ${input}  %`,
    /_/.test(`${setup}${expression}`) && "% In a file that has a ←, the character _ is a part of names. %",
    special && `SPECIAL ${special.split(" ").join(", ")};`,
    setup && `${setup.replace(/;$/, "")};`,
    `${last}${end}`,
  ];
}

const programs = {
  mlisp: (row) => lines("BEGIN", ...statements(row), "END."),
  mlisp69: (row) => lines("BEGIN", ...statements(row), "END."),
  mlisp2: (row) => lines(...statements(row, ";"), "_EOF_"),
  lisp: ({ setup, expression, input }) =>
    lines(
      "(SETQ BASE (SETQ IBASE 10.)) (SETQ *NOPOINT T) ~ decimal numbers",
      input && `~ When the program asks for a line, type:  ${input}`,
      setup,
      `(PRINT ${expression})`,
    ),
  lisp3600: ({ setup, expression }) => lines(setup, "EVAL (", expression, " NIL)"),
  lisp2: ({ setup, expression }) => lines(setup && `${setup};`, `${expression};`),
};

/** A row of LISP is typed at the prompt, so what follows its form, or a call of the editor, is that form's input. */
function withoutTyping(row) {
  const [, setup, commands] = /^(.*\(ED\)) (.*)/s.exec(row.setup ?? "") ?? [];
  if (commands) return { ...row, setup, input: commands };
  let depth = 0;
  for (const { 0: token, index } of row.expression.matchAll(/"[^"]*"|\/.|[()]/g)) {
    depth += { "(": 1, ")": -1 }[token] ?? 0;
    if (token !== ")" || depth > 0) continue;
    return { ...row, expression: row.expression.slice(0, index + 1), input: row.expression.slice(index + 1).trim() };
  }
  return row;
}

/** Returns the language of the rows on a page. */
function languageOf(page) {
  if (["library", "messages"].includes(page)) return "lisp";
  return page in programs ? page : "mlisp";
}

/** Returns the rows of an "examples" block: the text that is shown, with any lines before it, and its example. */
export function rowsOf(page, block) {
  const language = languageOf(page);
  const rows = [];
  let [given, shown] = [{}, []];
  for (const line of block.split(/\n(?! {2})/)) {
    const [, key, value] = /^(setup|special|input): (.*)/s.exec(line) ?? [];
    const [, expression, arrow, result] = /^(.*?)\s+(==>|-->|==!) (.*)$/s.exec(line) ?? [];
    if (line === "") given = {};
    else shown.push(line);
    if (key) given[key] = value;
    if (key || !arrow) continue;
    const row = { ...given, expression, arrow };
    const parts = language === "lisp" ? withoutTyping(row) : row;
    const text = programs[language](parts);
    const example = {
      name: `try.${extensions[language]}`,
      language,
      text,
      shows: arrow === "-->" ? "lisp" : undefined,
    };
    rows.push({ shown: shown.join("\n"), example, expected: { arrow, result, input: parts.input } });
    shown = [];
  }
  return rows;
}

export const isProgram = (kind) => kind in programs;

/**
 * Returns the example for a whole program. The editor runs one file, with no arguments. So if the page's
 * command names other files, they are joined to it, and the command's arguments are written into it.
 */
export function programOf(name, language, files, markdown) {
  const commands = [...markdown.matchAll(/^\$ .*pdp10 exec (.*)/gm)].map((m) => m[1].split(" "));
  const words = commands.find((all) => all.includes(name)) ?? [name];
  const [sources, given] = words.includes("--")
    ? [words.slice(0, words.indexOf("--")), words.slice(words.indexOf("--") + 1)]
    : [words, []];
  const parts = sources.slice(0, sources.indexOf(name) + 1).filter((word) => files.has(word));
  const constant = (word) => (/^\d+$/.test(word) ? word : `"${word}"`);
  const text = parts
    .map((part) => files.get(part))
    .reduce((first, second) => first.replace(/\s*END\.\s*$/, ";\n\n") + second.replace(/^BEGIN\n/, ""))
    .replace(/!ARGS\[(\d)\]/g, (_, n) => constant(given[n - 1]));
  const read = given.map((word) => word.toLowerCase()).filter((word) => files.has(word));
  return {
    name,
    language,
    text,
    shows: words.includes("--checked") ? "checked" : undefined,
    files: read.map((file) => ({ name: file, text: files.get(file) })),
  };
}
