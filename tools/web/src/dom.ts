// Small helps with the document. Text goes into it only as text.

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Shows a message until it is dismissed. The latest few stay. */
export function tell(message: string, ...more: Node[]): void {
  const list = byId("messages");
  if (list.lastChild?.textContent === message) list.lastChild.remove();
  list.append(make("p", {}, message, ...more));
  while (list.children.length > 3) list.firstChild?.remove();
  byId("notice").hidden = false;
}

/** Shows why an action failed, if it does. */
export function attempt(action: Promise<unknown>): Promise<unknown> {
  return action.catch((error: Error) => tell(error.message));
}

/** Makes a row of tabs work, with the arrow keys too. It returns what chooses one by its panel's id. */
export function tabs(list: HTMLElement, chosen: (panel: string) => void): (panel: string) => void {
  const all = [...list.querySelectorAll("button")];
  const panelOf = (tab: HTMLElement): string => tab.getAttribute("aria-controls") ?? "";
  const choose = (panel: string): void => {
    for (const tab of all) {
      const selected = panelOf(tab) === panel;
      tab.setAttribute("aria-selected", String(selected));
      tab.tabIndex = selected ? 0 : -1;
      byId(panelOf(tab)).hidden = !selected;
    }
    chosen(panel);
  };
  all.forEach((tab, i) => {
    tab.onclick = (): void => choose(panelOf(tab));
    tab.onkeydown = ({ key }): void => {
      const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
      const next = step ? all.at((i + step) % all.length) : undefined;
      next?.focus();
      if (next) choose(panelOf(next));
    };
  });
  return choose;
}

byId("dismiss").onclick = (): void => {
  byId("notice").hidden = true;
  byId("messages").replaceChildren();
};
