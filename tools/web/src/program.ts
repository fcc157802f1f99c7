// The program in the editor: its name, its language, and its file on DSK:.

import * as disk from "./disk";
import { attempt, byId, make, tell } from "./dom";
import { Editor } from "./editor";
import { fromLink, linkTo } from "./link";
import { ask } from "./machine";
import type { Bytes, Catalogue, Language } from "./protocol";
import { palette } from "./signs";

const nameField = byId<HTMLInputElement>("name");
const languageMenu = byId<HTMLSelectElement>("language");
const exampleMenu = byId<HTMLSelectElement>("examples");
const encode = (text: string): Bytes => new TextEncoder().encode(text);

/** What was last edited. Only the name and the language are here; the text is on DSK:. */
const latest = {
  get(): [name?: string, language?: string] {
    try {
      return JSON.parse(localStorage.getItem("pdp10.latest") ?? "[]");
    } catch {
      return [];
    }
  },
  set(name: string, language: string): void {
    try {
      localStorage.setItem("pdp10.latest", JSON.stringify([name, language]));
    } catch {
      // The next visit starts at the example, and the file is still on DSK:.
    }
  },
};

export class Program extends EventTarget {
  readonly editor = new Editor(byId("editor"), () => this.edited());
  name = "";
  /** What this editor last wrote, or opened as it is stored. That alone may be replaced without a copy. */
  private stored?: Bytes;
  private onDisk = false;
  private dirty = false;
  private saving: Promise<unknown> = Promise.resolve();

  constructor(private readonly catalogue: Catalogue) {
    super();
    for (const language of catalogue.languages) {
      languageMenu.append(new Option(language.title, language.name));
      const examples = catalogue.examples.filter(({ name }) => this.languageOf(name) === language);
      const options = examples.map(({ name, about }) => new Option(`${name}: ${about}`, name));
      exampleMenu.append(make("optgroup", { label: language.title }, ...options));
    }
    palette(byId("signs"), (sign) => this.editor.type(sign));
    languageMenu.onchange = (): void => this.languageChosen();
    exampleMenu.onchange = (): void => void attempt(this.openExample(exampleMenu.value));
    nameField.onchange = (): void => this.renamed();
    byId("new").onclick = (): void => void attempt(this.openText(`new${this.language.extensions[0]}`, ""));
    byId("share").onclick = (): void => void attempt(this.share());
    addEventListener("beforeunload", (event) => this.dirty && event.preventDefault());
  }

  get language(): Language {
    return this.catalogue.languages[languageMenu.selectedIndex] as Language;
  }

  languageOf(name: string): Language | undefined {
    return this.catalogue.languages.find((l) => l.extensions.some((e) => name.toLowerCase().endsWith(e)));
  }

  /** Opens a link's program, or the one last edited, or an example. It reports whether it was the example. */
  async openFirst(): Promise<boolean> {
    const [name, language] = latest.get();
    if ((await attempt(this.openLink())) === true) return false;
    if (name && (await disk.read(name)) && (await attempt(this.openFile(name, language))) === true) return false;
    await this.openExample("deriv.mli");
    return true;
  }

  async openLink(): Promise<boolean> {
    const link = await fromLink(location.hash);
    if (!link) return false;
    const language = this.catalogue.languages.find(({ name }) => name === link.language);
    if (!language) throw new Error(`The link is for an unknown language, ${link.language.slice(0, 20)}.`);
    await this.openText(`link${language.extensions[0]}`, link.text);
    return true;
  }

  async openFile(name: string, language?: string): Promise<boolean> {
    await this.leave();
    const { result = "", error } = await ask((id) => ({ kind: "read", id, name })).done;
    if (error) throw new Error(error);
    this.show(name, result, language);
    this.onDisk = true;
    latest.set(name, this.language.name);
    return true;
  }

  private async openExample(name: string): Promise<void> {
    const example = this.catalogue.examples.find((e) => e.name === name);
    if (!example) return;
    await this.openText(name, example.text);
    exampleMenu.value = name;
  }

  /** Opens a text under a name that no other file has, even in six letters. Nothing is stored yet. */
  private async openText(name: string, text: string): Promise<void> {
    await this.leave();
    const numbered = (n: number): string => name.replace(/^(.{1,5})[^.]*\./, `$1${n}.`);
    const free = disk.same(await disk.read(name), encode(text));
    this.show(free ? name : await disk.unused((n) => (n === 1 ? name : numbered(n))), text);
  }

  /** An edit that cannot be stored stays in the editor. */
  private async leave(): Promise<void> {
    if (this.dirty) await this.save();
    if (this.dirty) throw new Error(`${this.name} could not be stored, so it stays open. Make room under Files.`);
  }

  private show(name: string, text: string, language = this.languageOf(name)?.name): void {
    this.name = nameField.value = name;
    this.stored = encode(text);
    this.onDisk = this.dirty = false;
    exampleMenu.value = "";
    if (this.catalogue.languages.some((l) => l.name === language)) languageMenu.value = language ?? "";
    this.editor.open(text);
    this.editor.colour(this.language.name);
    this.dispatchEvent(new Event("open"));
  }

  /** An untouched example gives way to one in the new language. The user's own text stays. */
  private languageChosen(): void {
    const example = this.catalogue.examples.find(({ name }) => this.languageOf(name) === this.language);
    if (exampleMenu.value && example) {
      void attempt(this.openExample(example.name));
      return;
    }
    this.editor.colour(this.language.name);
    if (this.onDisk) latest.set(this.name, this.language.name);
    this.dispatchEvent(new Event("open"));
  }

  private renamed(): void {
    nameField.value = nameField.value.trim() || this.name;
    if (nameField.value === this.name) return;
    this.name = nameField.value;
    this.stored = undefined;
    this.edited();
  }

  private edited(): void {
    this.dirty = true;
    exampleMenu.value = "";
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    setTimeout(() => this.dirty && this.save(), 300);
  }

  /** Puts the program on DSK:, unless it is there. */
  save(): Promise<unknown> {
    this.saving = this.saving.then(() => attempt(this.write()));
    return this.saving;
  }

  private async write(): Promise<void> {
    if (this.onDisk && !this.dirty) return;
    const { name, dirty } = this;
    const text = this.editor.text;
    await disk.keep(name, encode(text), this.stored);
    if (dirty) latest.set(name, this.language.name);
    if (name !== this.name) return;
    this.stored = encode(text);
    this.onDisk = true;
    this.dirty = text !== this.editor.text;
  }

  private async share(): Promise<void> {
    const link = await linkTo(this.language.name, this.editor.text);
    history.replaceState(null, "", link);
    const copied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    tell(copied ? "A link to this program has been copied." : "The address of this page now holds the program.");
  }
}
