// The console's lights.

import { byId, make } from "./dom";
import { on } from "./machine";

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

export function prepareLights(): void {
  const [pc, instruction] = [lights(byId("pc"), 18), lights(byId("instruction"), 36)];
  on("lights", (state) => {
    pc(state.pc);
    instruction(state.instruction);
  });
}
