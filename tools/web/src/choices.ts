// The controls that choose the program, its name and its language, and links to it.

import { attempt, byId, make, tell } from "./dom";
import { byExtension, languages, named, nameFor } from "./languages";
import { fromLink, linkTo } from "./link";
import { ready } from "./machine";
import type { Program } from "./program";
import type { Language } from "./protocol";

const nameField = byId<HTMLInputElement>("name");
const languageMenu = byId<HTMLSelectElement>("language");
const exampleMenu = byId<HTMLSelectElement>("examples");
const { examples } = await ready;

const states = { untouched: "Not edited", saved: "Saved in Files", unsaved: "Not saved" };

export async function openExample(program: Program, name: string): Promise<void> {
  const example = examples.find((e) => e.name === name);
  if (example) await program.openText(name, example.text);
}

/** Opens the program in the page's address, and reports whether there is one. */
export async function openLink(program: Program): Promise<boolean> {
  const link = await fromLink(location.hash);
  if (!link) return false;
  const language = named(link.language);
  if (!language) throw new Error(`The link is for an unknown language, ${link.language.slice(0, 20)}.`);
  await program.openText(nameFor("link", language), link.text, language);
  // The tab itself now remembers the program. A reload must not take the user from an edited copy back to the link.
  history.replaceState(null, "", location.pathname + location.search);
  return true;
}

/** Nothing may wait before the clipboard is asked, since a browser allows that only during the click. */
async function share(program: Program): Promise<void> {
  const link = linkTo(program.language.name, program.editor.text);
  try {
    await navigator.clipboard.writeText(link);
    tell("A link to this program has been copied.");
  } catch {
    const field = make("input", { value: link, readOnly: true, ariaLabel: "The link" });
    tell("Copy this link: ", field);
    field.select();
  }
}

/** Returns the name of the example that is open and untouched, or "". */
function openedExample(program: Program): string {
  const text = program.state === "untouched" && program.editor.text;
  return examples.find((example) => example.text === text)?.name ?? "";
}

/** An untouched example gives way to one in the new language. Any other text stays. */
function chooseLanguage(program: Program): Promise<void> {
  const language = named(languageMenu.value) as Language;
  const example = examples.find(({ name }) => byExtension(name) === language);
  return openedExample(program) && example ? openExample(program, example.name) : program.setLanguage(language);
}

export function prepareChoices(program: Program): void {
  for (const language of languages) {
    languageMenu.append(new Option(language.title, language.name));
    const own = examples.filter(({ name }) => byExtension(name) === language);
    const options = own.map(({ name, about }) => new Option(`${name}: ${about}`, name));
    if (own.length > 0) exampleMenu.append(make("optgroup", { label: language.title }, ...options));
  }
  let renaming = false; // the field has a name that is still being typed
  nameField.oninput = (): void => {
    renaming = true;
  };
  const takeName = (): void => {
    const name = nameField.value.trim();
    if (renaming && name && name !== program.name) void attempt(program.rename(name));
    else if (renaming) nameField.value = program.name;
    renaming = false;
  };
  nameField.onblur = takeName;
  nameField.onkeydown = ({ key }): void => {
    if (key === "Enter") takeName();
  };
  program.addEventListener("state", () => {
    if (!renaming) nameField.value = program.name;
    languageMenu.value = program.language.name;
    exampleMenu.value = openedExample(program);
    byId("saved").textContent = states[program.state];
    byId<HTMLAnchorElement>("reference").hash = `manual=${program.language.reference[0]}`;
  });
  languageMenu.onchange = (): void => void attempt(chooseLanguage(program));
  exampleMenu.onchange = (): void => void attempt(openExample(program, exampleMenu.value));
  byId("new").onclick = (): void =>
    void attempt(program.openText(nameFor("new", program.language), "", program.language));
  byId("share").onclick = (): void => void attempt(share(program));
}
