// The signs of Stanford's keyboard, by a palette and with the Alt key.

import { make } from "./dom";

const signs: [sign: string, code: string, key: string, meaning: string][] = [
  ["←", "Minus", "-", "assignment"],
  ["≠", "Equal", "=", "not equal"],
  ["≤", "Comma", ",", "at most"],
  ["≥", "Period", ".", "at least"],
  ["ε", "KeyM", "M", "member of"],
  ["⊗", "KeyX", "X", "vector operation"],
  ["∧", "KeyA", "A", "and"],
  ["∨", "KeyO", "O", "or"],
  ["¬", "KeyN", "N", "not"],
  ["↑", "KeyU", "U", "first of a list or string"],
  ["↓", "KeyJ", "J", "rest of a list or string"],
];

export function signOf(event: KeyboardEvent): string | undefined {
  if (!event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return undefined;
  return signs.find(([, code]) => code === event.code)?.[0];
}

/** Fills a palette. Tab stops at it once, and the arrow keys move within it. */
export function palette(row: HTMLElement, type: (keys: string) => void, more: string[][] = []): void {
  const keys = [...signs.map(([sign, , key, meaning]) => [sign, sign, `${meaning} (Alt ${key})`]), ...more];
  const buttons = keys.map(([label = "", typed = "", title], i) =>
    make("button", { title, ariaLabel: title, tabIndex: i === 0 ? 0 : -1, onclick: () => type(typed) }, label),
  );
  buttons.forEach((button, i) => {
    button.onkeydown = ({ key }): void =>
      buttons.at((i + ({ ArrowRight: 1, ArrowLeft: -1 }[key] ?? 0)) % buttons.length)?.focus();
  });
  row.append(...buttons);
}
