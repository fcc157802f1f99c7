// The program in the editor, and its file on DSK:. Only an edit writes the file, and the editor follows any other change to it.

import * as disk from "./disk";
import { attempt, byId, tell } from "./dom";
import { Editor } from "./editor";
import { byExtension, family, languageOf, mlisp, named, nameFor, remember, withExtension } from "./languages";
import { ask } from "./machine";
import type { Bytes, Job, Language, Task } from "./protocol";
import { setting } from "./settings";

const encode = (text: string): Bytes => new TextEncoder().encode(text);

/** The file that any tab last opened or edited. */
const latest = setting<[name?: string, language?: string]>("localStorage", "latest", []);
/** What this tab has open. The text is here only if it is not on DSK:. */
const ownTab = setting<{ name?: string; language?: string; text?: string }>("sessionStorage", "open", {});

async function decode(name: string, data: Bytes): Promise<string> {
  const { result = "", error } = await ask({ kind: "decode", name, file: new Blob([data]) }).done;
  if (error) throw new Error(error);
  return result;
}

/**
 * It sends three events: "open" when it has become another program or is in another language,
 * "text" when its text has changed, and "state" when its name or its place on DSK: may have.
 */
export class Program extends EventTarget {
  readonly editor = new Editor(byId("editor"), (byUser) => this.changed(byUser));
  name = "";
  language = mlisp;
  /** The file as this editor last read or wrote it. An example, a link and a new program have none until they are edited. */
  private stored?: Bytes;
  private dirty = false;
  /** All work on the file is done in turn. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor() {
    super();
    disk.watch((change) => void attempt(this.inTurn(() => this.follow(change))));
    addEventListener("beforeunload", (event) => this.dirty && event.preventDefault());
  }

  get state(): "untouched" | "saved" | "unsaved" {
    if (this.dirty) return "unsaved";
    return this.stored ? "saved" : "untouched";
  }

  job(task: Task): { kind: "run" } & Job {
    return { kind: "run", task, language: this.language.name, name: this.name, text: this.editor.text };
  }

  /** Waits until the edits so far have been stored, or refused. */
  settled(): Promise<unknown> {
    return this.queue;
  }

  /** Opens what this tab had open, or else what was last edited. It reports whether there was any. */
  async reopen(): Promise<boolean> {
    const own = ownTab.get();
    if (own.name && own.text !== undefined) {
      await this.openText(own.name, own.text, named(own.language));
      return true;
    }
    for (const [name, language] of [[own.name, own.language], latest.get()]) {
      if (!name || !(await disk.read(name))) continue;
      await this.openFile(name, named(language));
      return true;
    }
    return false;
  }

  openFile(name: string, language = languageOf(name) ?? mlisp): Promise<void> {
    return this.inTurn(async () => {
      const data = await disk.read(name);
      if (!data) throw new Error(`${name} has been deleted or renamed.`);
      const text = await decode(name, data);
      await this.leave();
      // Leaving may have written this very file.
      if (name !== this.name || !this.stored) this.show(name, text, language, data);
      this.record();
    });
  }

  /** Opens a text under a name that no file has. Nothing is stored yet. */
  openText(name: string, text: string, language = byExtension(name) ?? mlisp): Promise<void> {
    return this.inTurn(async () => {
      const free = await disk.freeName(name);
      await this.leave();
      this.show(free, text, language);
      this.record();
    });
  }

  rename(name: string): Promise<void> {
    return this.inTurn(() => this.move(name));
  }

  /** Changes the language, and with it the extension of the file's name. */
  setLanguage(language: Language): Promise<void> {
    return this.inTurn(async () => {
      const fitting = withExtension(this.name, language);
      const name = fitting === this.name ? fitting : await disk.freeName(fitting);
      if (this.stored && name !== this.name) await disk.rename(this.name, name);
      this.name = name;
      this.useLanguage(language);
      this.record();
    });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work).finally(() => this.dispatchEvent(new Event("state")));
    this.queue = done.catch(() => {}); // the caller reports it
    return done;
  }

  private changed(byUser: boolean): void {
    this.dirty ||= byUser;
    if (byUser) void attempt(this.inTurn(() => this.save()));
    this.dispatchEvent(new Event("text"));
  }

  private async save(): Promise<void> {
    while (this.dirty) {
      const { text } = this.editor;
      const data = encode(text);
      const name = await (this.stored ? disk.keep(this.name, data, this.stored) : disk.create(this.name, data));
      if (name !== this.name) tell(`There is already a file named ${this.name}, so this one is saved as ${name}.`);
      this.name = name;
      this.stored = data;
      this.dirty = text !== this.editor.text;
      this.record();
    }
  }

  /** An edit that cannot be stored stays in the editor. */
  private async leave(): Promise<void> {
    await attempt(this.save());
    if (this.dirty) throw new Error(`${this.name} could not be stored, so it stays open. Make room under Files.`);
  }

  private async move(name: string): Promise<void> {
    if (this.stored) {
      await disk.rename(this.name, name);
    } else {
      const data = encode(this.editor.text);
      await disk.createAs(name, data);
      this.stored = data;
    }
    this.renamed(name);
  }

  /** A new extension changes the language. */
  private renamed(name: string): void {
    const language = byExtension(name);
    const isNew = language && language !== byExtension(this.name) && language !== family(this.language);
    this.name = name;
    if (isNew) this.useLanguage(language);
    this.record();
  }

  private async follow({ name, renamedFrom }: disk.Change): Promise<void> {
    if (!this.stored) return;
    if (renamedFrom === this.name) this.renamed(name);
    const data = await disk.read(this.name);
    if (disk.same(data, this.stored)) return;
    const text = data && (await decode(this.name, data).catch(() => undefined));
    const blank = await disk.freeName(nameFor("new", this.language));
    if (this.dirty) return; // the edit is about to be written, and the other text kept as NAME~
    if (text !== undefined) {
      this.stored = data;
      this.editor.replace(text);
      return;
    }
    tell(`${this.name} ${data ? "is no longer text" : "has been deleted or renamed"}, so the editor has closed it.`);
    this.show(blank, "", this.language);
    this.record();
  }

  private show(name: string, text: string, language: Language, stored?: Bytes): void {
    this.name = name;
    this.stored = stored;
    this.editor.open(text);
    this.useLanguage(language);
  }

  private useLanguage(language: Language): void {
    this.language = language;
    this.editor.colour(family(language).name);
    this.dispatchEvent(new Event("open"));
  }

  /** Notes what a reload is to open. */
  private record(): void {
    const { name, language, stored } = this;
    ownTab.set({ name, language: language.name, text: stored ? undefined : this.editor.text });
    if (!stored) return;
    latest.set([name, language.name]);
    remember(name, language);
  }
}
