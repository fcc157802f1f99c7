// The signs of Stanford's keyboard, by a palette and with the Alt key.

import { make } from "./dom";

/** Each sign has the characters that give it with Alt. On a Mac, N and U are dead keys, so their signs have a second. */
const signs: [sign: string, keys: string, meaning: string][] = [
  ["←", "-", "assignment"],
  ["≠", "=", "not equal"],
  ["≤", ",", "at most"],
  ["≥", ".", "at least"],
  ["ε", "M", "member of"],
  ["⊗", "X", "vector operation"],
  ["∧", "A", "and"],
  ["∨", "O", "or"],
  ["¬", "LN", "not"],
  ["↑", "KU", "first of a list or string"],
  ["↓", "J", "rest of a list or string"],
];

const punctuation: Record<number, string> = { 189: "-", 173: "-", 187: "=", 61: "=", 188: ",", 190: "." };

/** Returns the sign for a key, by the character that is on the key and not by its place. */
export function signOf({ altKey, ctrlKey, metaKey, key, keyCode }: KeyboardEvent): string | undefined {
  if (!altKey || ctrlKey || metaKey || key.length !== 1) return undefined;
  // A Mac's Option key changes the character, and a layout may have another alphabet. The key's code then names it.
  const named = keyCode >= 65 && keyCode <= 90 ? String.fromCharCode(keyCode) : punctuation[keyCode];
  const character = key <= "~" ? key.toUpperCase() : named;
  return signs.find(([, keys]) => character && keys.includes(character))?.[0];
}

/** Lets the Alt keys type signs in a field. */
export function takeSigns(field: HTMLInputElement): void {
  field.addEventListener("keydown", (event) => {
    const sign = signOf(event);
    if (!sign) return;
    event.preventDefault();
    insert(field, sign);
  });
}

export function insert(field: HTMLInputElement, sign: string): void {
  field.setRangeText(sign, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
}

/** Fills a palette. Tab stops at it once, and the arrow keys move within it. */
export function palette(row: HTMLElement, type: (keys: string) => void, more: string[][] = []): void {
  const keys = [...signs.map(([sign, [key], meaning]) => [sign, sign, `${meaning} (Alt ${key})`]), ...more];
  const buttons = keys.map(([label = "", typed = "", title], i) =>
    make("button", { title, ariaLabel: title, tabIndex: i === 0 ? 0 : -1, onclick: () => type(typed) }, label),
  );
  buttons.forEach((button, i) => {
    button.onkeydown = ({ key }): void =>
      buttons.at((i + ({ ArrowRight: 1, ArrowLeft: -1 }[key] ?? 0)) % buttons.length)?.focus();
  });
  row.onmousedown = (event): void => event.preventDefault(); // the focus stays where the user is typing
  row.append(...buttons);
}
