// The terminal at the monitor's prompt, and the console lights.

import { FitAddon } from "@xterm/addon-fit";
import { Terminal } from "@xterm/xterm";
import { byId, make } from "./dom";
import { on, send } from "./machine";
import { palette, signOf } from "./signs";

/** Makes a row of lights in threes, as octal digits are read. It returns what shows a number on them. */
function lights(row: HTMLElement, bits: number): (value: number) => void {
  const lamps = Array.from({ length: bits }, () => make("i", {}));
  const digits = make("output", { ariaLive: "off" });
  row.append(make("span", { className: "lamps", ariaHidden: "true" }, ...lamps), digits);
  return (value) => {
    const binary = value.toString(2).padStart(bits, "0");
    for (const [i, lamp] of lamps.entries()) lamp.classList.toggle("lit", binary[i] === "1");
    digits.textContent = value.toString(8).padStart(bits / 3, "0");
  };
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

function start(): Terminal {
  const screen = new Terminal({
    fontFamily: getComputedStyle(byId("screen")).fontFamily,
    fontSize: innerWidth < 600 ? 12 : 15,
    scrollback: 5000,
    theme: { background: "#14181b", foreground: "#e6e1d3", cursor: "#f2b04c" },
    linkHandler: { activate: () => {} }, // what a guest prints is only text
  });
  const fit = new FitAddon();
  screen.loadAddon(fit);
  screen.open(byId("screen"));
  new ResizeObserver(() => byId("screen").offsetParent && fit.fit()).observe(byId("screen"));
  screen.onData(type);
  screen.attachCustomKeyEventHandler((event) => {
    const sign = signOf(event);
    if (sign) event.preventDefault();
    if (sign && event.type === "keydown") type(sign);
    return !sign && !(event.key === "Tab" && event.shiftKey);
  });
  on("screen", ({ text }) => screen.write(text));

  const [pc, instruction] = [lights(byId("pc"), 18), lights(byId("instruction"), 36)];
  on("lights", (state) => {
    pc(state.pc);
    instruction(state.instruction);
  });

  const press = (keys: string): void => {
    type(keys);
    screen.focus();
  };
  palette(byId("keys"), press, [
    ["^C", "\x03", "control-C: back to the monitor"],
    ["$", "\x1b", "altmode (Esc)"],
  ]);
  for (const kind of ["pace", "diskFirst"] as const) {
    const toggle = byId<HTMLInputElement>(kind);
    toggle.onchange = (): void => send({ kind, on: toggle.checked });
    send({ kind, on: toggle.checked });
  }
  return screen;
}
