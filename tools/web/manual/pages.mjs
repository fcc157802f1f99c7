// Makes the page's manual from docs/. src/pages.ts has the form of the result.

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Marked } from "marked";
import { isProgram, programOf, rowsOf } from "./examples.mjs";

const docs = join(import.meta.dirname, "../../../docs");
const firstInReference = ["mlisp", "lisp", "library", "mlisp2", "mlisp69", "lisp3600", "lisp2", "messages"];

function sources() {
  const namesIn = (folder) => readdirSync(join(docs, folder)).map((file) => basename(file, ".md"));
  const pages = (group, folder, names) =>
    [...new Set(names)].map((name) => ({ name, group, path: join(docs, folder, `${name}.md`) }));
  return [
    ...pages("Guide", "guide", namesIn("guide")),
    ...pages("Reference", "reference", [...firstInReference, ...namesIn("reference")]),
    ...pages("About", "how-to", ["web"]),
    ...pages("About", "background", ["provenance"]),
  ];
}

const escaped = (text) => text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
/** This is the anchor that the links of docs/ use. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^a-z0-9 _-]/g, "")
    .replaceAll(" ", "-");

/** Returns what turns the Markdown of one page into HTML, and adds its examples to a list. */
function converter(page, markdown, known, examples) {
  const blocks = markdown.matchAll(/`([^`\n]+)`:\n\n```\w+\n(.*?)^```$/gms);
  const files = new Map([...blocks].map(([, name, text]) => [name, text]));
  const openable = (shown, example) =>
    `<div class="example"><pre>${escaped(shown)}</pre><button type="button" data-example="${examples.push(example) - 1}">Open</button></div>`;
  const renderer = {
    code({ lang, text }) {
      if (lang === "examples") {
        return rowsOf(page, text)
          .map(({ shown, example, expected }) => openable(shown, { ...example, expected }))
          .join("\n");
      }
      if (!isProgram(lang)) return `<pre>${escaped(text)}</pre>\n`;
      const name = [...files.keys()].find((file) => files.get(file) === `${text}\n`);
      if (!name) throw new Error(`${page}: a program has no file name before it`);
      return openable(text, programOf(name, lang, files, markdown));
    },
    // The page has its own first-level heading.
    heading({ depth, tokens }) {
      return `<h${depth + 1}>${this.parser.parseInline(tokens)}</h${depth + 1}>\n`;
    },
    // A link to anything that is not in the manual becomes its text.
    link({ href, tokens }) {
      const [file, anchor] = href.split("#");
      const [target, text] = [file ? basename(file, ".md") : page, this.parser.parseInline(tokens)];
      return known.includes(target)
        ? `<a href="#manual=${target}${anchor ? `/${escaped(anchor)}` : ""}">${text}</a>`
        : text;
    },
    image: () => "",
    html: ({ text }) => escaped(text),
  };
  return new Marked({ renderer });
}

export function makeManual() {
  const [all, examples] = [sources(), []];
  const pages = all.map(({ name, group, path }) => {
    const markdown = readFileSync(path, "utf8");
    const marked = converter(
      name,
      markdown,
      all.map((page) => page.name),
      examples,
    );
    const parts = [];
    for (const token of marked.lexer(markdown)) {
      if (token.type === "heading") parts.push([]);
      parts.at(-1).push(token);
    }
    const sections = parts.map((tokens) => {
      const { text } = tokens[0];
      const names = text.startsWith("`") ? [...text.matchAll(/`([^`]+)`/g)].map((m) => m[1]) : [];
      return { anchor: anchorOf(text), title: text.replaceAll("`", ""), names, html: marked.parser(tokens) };
    });
    // Headings of signs alone have the same anchor, or none.
    for (const [i, section] of sections.entries()) {
      if (!section.anchor || sections.findIndex(({ anchor }) => anchor === section.anchor) < i)
        section.anchor += `-${i}`;
    }
    return { name, group, sections };
  });
  return { pages, examples };
}
