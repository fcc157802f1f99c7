// The pages of the manual, which the build makes from docs/. They are loaded when they are first wanted.

import type { Language } from "./protocol";

/** A heading, and the text up to the next. An entry of the reference has names. */
export interface Section {
  anchor: string;
  title: string;
  names: string[];
  html: string;
}

export interface Page {
  name: string;
  group: string;
  sections: Section[];
}

export interface Example {
  name: string;
  language: string;
  text: string;
  /** It is about its translation, or about the checked mode, and not only about what it prints. */
  shows?: "lisp" | "checked";
  /** The files that it reads. */
  files?: { name: string; text: string }[];
}

export interface Manual {
  pages: Page[];
  examples: Example[];
}

let loading: Promise<Manual> | undefined;

export function manual(): Promise<Manual> {
  loading ??= fetch("manual.json")
    .then((response) => response.json())
    .catch(() => {
      loading = undefined;
      throw new Error("The manual could not be loaded.");
    });
  return loading;
}

/** This is the page's only use of HTML as a string. It has come from our own build, and never from a user. */
export function render(section: Section): DocumentFragment {
  const template = document.createElement("template");
  template.innerHTML = section.html;
  return template.content;
}

/** Returns the entries for each name that a language has, those of its own page first. */
export async function entriesOf(language: Language): Promise<Map<string, Section[]>> {
  const { pages } = await manual().catch(() => ({ pages: [] })); // the editor works without it
  const entries = new Map<string, Section[]>();
  for (const name of language.reference) {
    for (const section of pages.find((page) => page.name === name)?.sections ?? []) {
      for (const name of section.names) entries.set(name, [...(entries.get(name) ?? []), section]);
    }
  }
  return entries;
}
