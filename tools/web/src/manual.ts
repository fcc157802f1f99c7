// The Manual view: its contents, its pages and its search. The address #manual=PAGE/ANCHOR names a place in it.

import { attempt, byId, make } from "./dom";
import { type Example, manual, type Page, render, type Section } from "./pages";

const article = byId("article");
const contents = byId("contents");
const search = byId<HTMLInputElement>("search");

const titleOf = (page: Page): string => page.sections[0]?.title ?? page.name;

function listContents(pages: Page[]): void {
  for (const group of new Set(pages.map((page) => page.group))) {
    const links = pages
      .filter((page) => page.group === group)
      .map((page) => make("a", { href: `#manual=${page.name}` }, titleOf(page)));
    contents.append(make("h2", {}, group), make("ul", {}, ...links.map((link) => make("li", {}, link))));
  }
}

/** Shows a place in the manual. With none, it shows the first page unless another is showing. */
export async function showManual(place?: string): Promise<void> {
  const { pages } = await manual();
  if (!contents.firstChild) listContents(pages);
  if (place === undefined && article.firstChild) return;
  const [name, anchor] = (place ?? "").split("/");
  const page = pages.find((p) => p.name === name) ?? (pages[0] as Page);
  const parts = page.sections.map((section) => make("div", {}, render(section)));
  article.replaceChildren(...parts);
  for (const link of contents.querySelectorAll("a"))
    link.ariaCurrent = link.hash === `#manual=${page.name}` ? "page" : null;
  article.scrollTop = 0;
  if (place === undefined) return;
  (parts[page.sections.findIndex((section) => section.anchor === anchor)] ?? article).scrollIntoView();
  article.focus({ preventScroll: true });
}

const texts = new Map<Section, string>();

function textOf(section: Section): string {
  if (!texts.has(section)) {
    const content = render(section);
    for (const extra of content.querySelectorAll("button, h2, h3, h4")) extra.remove();
    texts.set(section, (content.textContent ?? "").replace(/\s+/g, " ").trim());
  }
  return texts.get(section) as string;
}

/** Says how well a section fits what is sought, which is in capitals. It is 0 if it does not fit. */
function score(section: Section, sought: string): number {
  const names = section.names.map((name) => name.toUpperCase());
  const title = section.title.toUpperCase();
  if (names.includes(sought)) return 5;
  if (names.some((name) => name.startsWith(sought))) return 4;
  if (title.includes(sought)) return 3;
  const text = `${title} ${textOf(section).toUpperCase()}`;
  if (text.includes(sought)) return 2;
  return sought.split(" ").every((word) => text.includes(word)) ? 1 : 0;
}

function result(page: Page, section: Section, sought: string): HTMLElement {
  const [before, length] = [50, 180]; // characters of the excerpt
  const text = textOf(section);
  const from = Math.max(0, text.toUpperCase().indexOf(sought) - before);
  const link = make("a", { href: `#manual=${page.name}/${section.anchor}` }, section.title);
  const excerpt = `${from > 0 ? "…" : ""}${text.slice(from, from + length)}${from + length < text.length ? "…" : ""}`;
  return make("li", {}, link, make("span", { className: "lead" }, ` ${titleOf(page)}`), make("p", {}, excerpt));
}

async function find(): Promise<void> {
  const mostShown = 50;
  const { pages } = await manual();
  const sought = search.value.trim().replace(/\s+/g, " ").toUpperCase();
  if (!sought) return;
  const found = pages
    .flatMap((page) => page.sections.map((section) => ({ page, section, score: score(section, sought) })))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  article.replaceChildren(
    make(
      "h2",
      {},
      `${found.length || "No"} ${found.length === 1 ? "place has" : "places have"} “${search.value.trim()}”`,
    ),
    make("ul", { id: "found" }, ...found.slice(0, mostShown).map(({ page, section }) => result(page, section, sought))),
  );
  article.scrollTop = 0;
}

export function prepareManual(open: (example: Example) => Promise<void>): void {
  search.oninput = (): void => void attempt(find());
  search.onkeydown = ({ key }): void => {
    if (key === "Enter") article.querySelector<HTMLElement>("#found a")?.click();
  };
  article.addEventListener("click", async ({ target }) => {
    const number = (target as HTMLElement).dataset.example;
    if (number) await attempt(open((await manual()).examples[Number(number)] as Example));
  });
}
