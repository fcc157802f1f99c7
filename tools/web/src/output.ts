// What the editor's program prints, and the field for the lines that it reads.

import { byId, make } from "./dom";
import { takeSigns } from "./signs";

const printed = byId("printed");
const form = byId<HTMLFormElement>("answer");
const line = byId<HTMLInputElement>("line");

/** Text is put in blocks of about this many characters, so that the browser lays out only the last one again. */
const blockLength = 4000;
let block: HTMLElement | undefined;
let length = 0;
let following = false;
/** The last line is unfinished, and is the program's own. */
let midLine = false;

export function print(text: string, className?: string): void {
  if (midLine && className === "fault") print("\n");
  midLine = !className && !text.endsWith("\n");
  for (let rest = text; rest; ) {
    block ??= printed.appendChild(make("div", {}));
    const lineEnd = rest.indexOf("\n", Math.max(blockLength - length, 0));
    const part = lineEnd < 0 ? rest : rest.slice(0, lineEnd + 1);
    block.append(className ? make("span", { className }, part) : part);
    length += part.length;
    rest = rest.slice(part.length);
    if (lineEnd >= 0) [block, length] = [undefined, 0];
  }
  follow();
}

/** Scrolls to the end, at most once a frame. */
function follow(): void {
  if (following) return;
  following = true;
  requestAnimationFrame(() => {
    following = false;
    printed.scrollTop = printed.scrollHeight;
  });
}

export function clear(): void {
  printed.replaceChildren();
  [block, length, midLine] = [undefined, 0, false];
  line.value = "";
}

export function askForLine(): void {
  form.hidden = false;
  line.focus({ preventScroll: true });
  byId("result").scrollIntoView({ block: "nearest" });
  follow();
}

export function stopAsking(): void {
  if (form.contains(document.activeElement)) byId("run").focus({ preventScroll: true });
  form.hidden = true;
}

/** Shows a line that the program has taken. One that it has refused stays in the field. */
export function echo(text: string): void {
  print(text, "typed");
  if (text === `${line.value}\n`) line.value = "";
}

/** The function is given each line that the user sends, and "" for the end of the input. */
export function prepareInput(reply: (text: string) => void): void {
  takeSigns(line);
  form.onsubmit = (event): void => {
    event.preventDefault();
    reply(`${line.value}\n`);
  };
  byId("end").onclick = (): void => reply("");
}
