// The terminal at the monitor's prompt.

import { FitAddon } from "@xterm/addon-fit";
import { Terminal } from "@xterm/xterm";
import { byId } from "./dom";
import { prepareLights } from "./lights";
import { on, send } from "./machine";
import { setting } from "./settings";
import { palette, signOf } from "./signs";

const controlW = "\x17";

/** The name of the program that the terminal's job has in core, or "". */
let inCore = "";
on("lights", ({ program }) => {
  inCore = program;
});
addEventListener("beforeunload", (event) => inCore && event.preventDefault());

/** Asks the user before the job's program is thrown away. */
export function mayReplaceJob(): boolean {
  return !inCore || confirm(`The terminal has ${inCore} in core. What you have not saved there will be lost. Go on?`);
}

export function type(keys: string): void {
  send({ kind: "keys", text: keys });
}

let terminal: Terminal | undefined;

/** Starts the terminal's job, if this is the first visit. Its panel must be showing. */
export function openTerminal(): Terminal {
  terminal ??= start();
  return terminal;
}

/** Deals with the keys that are not simply sent to the machine. It reports whether the key is to be sent. */
function isForMachine(screen: Terminal, event: KeyboardEvent): boolean {
  const { key, ctrlKey, altKey, shiftKey } = event;
  const typed = key === "Backspace" && (ctrlKey || altKey) ? controlW : signOf(event);
  if (typed) {
    event.preventDefault();
    if (event.type === "keydown") type(typed);
    return false;
  }
  const letter = ctrlKey && !altKey ? String.fromCharCode(event.keyCode) : "";
  if (letter === "C" && screen.hasSelection()) {
    if (event.type === "keyup") screen.clearSelection(); // the browser has copied it, and the next control-C is the machine's
    return false;
  }
  return letter !== "V" && !(key === "Tab" && shiftKey);
}

/** Lets a finger scroll the screen. At either end of it, the page scrolls. */
function scrollByTouch(screen: Terminal, box: HTMLElement): void {
  let last = 0;
  const height = ({ touches }: TouchEvent): number => touches[0]?.clientY ?? last;
  const touch = (event: TouchEvent): void => {
    last = height(event);
  };
  box.addEventListener("touchstart", touch, { passive: true });
  const move = (event: TouchEvent): void => {
    const { viewportY, baseY } = screen.buffer.active;
    const [distance, lineHeight] = [last - height(event), box.clientHeight / screen.rows];
    if (event.touches.length > 1 || (distance < 0 ? viewportY === 0 : viewportY === baseY)) return;
    event.preventDefault();
    const lines = Math.trunc(distance / lineHeight);
    last -= lines * lineHeight;
    screen.scrollLines(lines);
  };
  box.addEventListener("touchmove", move, { passive: false });
}

function prepareSwitches(): void {
  for (const kind of ["pace", "diskFirst"] as const) {
    const [toggle, remembered] = [byId<HTMLInputElement>(kind), setting("localStorage", kind, false)];
    toggle.checked = remembered.get();
    toggle.onchange = (): void => {
      remembered.set(toggle.checked);
      send({ kind, on: toggle.checked });
    };
    send({ kind, on: toggle.checked });
  }
}

function start(): Terminal {
  const box = byId("screen");
  const screen = new Terminal({
    fontFamily: getComputedStyle(box).fontFamily,
    fontSize: innerWidth < 600 ? 12 : 15,
    scrollback: 5000,
    theme: { background: "#14181b", foreground: "#e6e1d3", cursor: "#f2b04c" },
    linkHandler: { activate: () => {} }, // what a guest prints is only text
  });
  const fit = new FitAddon();
  screen.loadAddon(fit);
  screen.open(box);
  new ResizeObserver(() => box.offsetParent && fit.fit()).observe(box);
  screen.write("\x1b[?45h"); // a backspace goes back over the start of a wrapped line
  screen.onData(type);
  screen.attachCustomKeyEventHandler((event) => isForMachine(screen, event));
  scrollByTouch(screen, box);
  on("screen", ({ text }) => screen.write(text));

  const press = (keys: string): void => {
    type(keys);
    screen.focus();
  };
  palette(byId("keys"), press, [
    ["^C", "\x03", "control-C: back to the monitor"],
    ["$", "\x1b", "altmode (Esc)"],
  ]);
  prepareLights();
  prepareSwitches();
  return screen;
}
