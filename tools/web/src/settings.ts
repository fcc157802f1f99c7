// Small things that the page remembers. A browser may refuse to keep them, and no work is lost if it does.

export interface Setting<T> {
  get(): T;
  set(value: T): void;
}

/** What is in sessionStorage belongs to one tab, and lasts through its reloads. */
export function setting<T>(where: "localStorage" | "sessionStorage", name: string, initial: T): Setting<T> {
  const key = `pdp10.${name}`;
  return {
    get(): T {
      try {
        return JSON.parse(window[where].getItem(key) ?? "null") ?? initial;
      } catch {
        return initial;
      }
    },
    set(value): void {
      try {
        window[where].setItem(key, JSON.stringify(value));
      } catch {
        // The next visit starts with the initial value.
      }
    },
  };
}
