// Which language a file is in.

import { ready } from "./machine";
import type { Language } from "./protocol";
import { setting } from "./settings";

export const { languages } = await ready;
export const mlisp = languages[0] as Language;

/** The languages of the files whose names do not tell. */
const chosen = setting<[file: string, language: string][]>("localStorage", "languages", []);

export function named(name: string | undefined): Language | undefined {
  return languages.find((language) => language.name === name);
}

export function byExtension(file: string): Language | undefined {
  return languages.find(({ extensions }) => extensions.some((extension) => file.toLowerCase().endsWith(extension)));
}

/** Returns the language that an edition is an edition of. Any other language is its own. */
export function family(language: Language): Language {
  return named(language.reference[0]) ?? language;
}

export function languageOf(file: string): Language | undefined {
  return named(new Map(chosen.get()).get(file)) ?? byExtension(file);
}

export function remember(file: string, language: Language): void {
  const others = chosen.get().filter(([name]) => name !== file);
  chosen.set(language === (byExtension(file) ?? mlisp) ? others : [...others, [file, language.name]]);
}

export function nameFor(base: string, language: Language): string {
  return `${base}${family(language).extensions[0]}`;
}

/** Returns a file's name, with the extension of a language if it has that of another. */
export function withExtension(file: string, language: Language): string {
  const present = byExtension(file);
  return present && present !== family(language) ? nameFor(file.replace(/\.[^.]*$/, ""), language) : file;
}
