// The build of 1970, a step at a time.

import { byId, make } from "./dom";
import { on, send } from "./machine";
import type { Catalogue } from "./protocol";

const toRead = 2000; // milliseconds between steps, when it plays

export function prepareBuild(steps: Catalogue["steps"]): void {
  const [next, play, again, paper, verdict] = [
    byId("next"),
    byId("play"),
    byId("again"),
    byId("paper"),
    byId("verdict"),
  ];
  const items = steps.map(({ image, does }) => make("li", {}, make("b", {}, image), ` ${does}`));
  byId("steps").append(...items);
  let taken = 0;
  let busy = false;
  let over = false;
  let playing = false;
  let timer = 0;

  const setPlaying = (now: boolean): void => {
    playing = now;
    play.textContent = now ? "Pause" : "Play";
    clearTimeout(timer);
  };
  const step = (): void => {
    if (busy || over) return;
    clearTimeout(timer);
    paper.append(make("span", {}));
    busy = true;
    next.ariaDisabled = "true";
    for (const [i, item] of items.entries()) item.ariaCurrent = i === taken ? "step" : null;
    items[taken]?.scrollIntoView({ block: "nearest" });
    send({ kind: "build" });
  };

  on("paper", ({ text }) => paper.lastElementChild?.append(text));
  on("stepped", (event) => {
    busy = false;
    over = event.verdict !== undefined;
    next.ariaDisabled = play.ariaDisabled = over ? "true" : null;
    again.hidden = !over;
    // A step is read from its start.
    paper.scrollTop +=
      (paper.lastElementChild?.getBoundingClientRect().top ?? 0) - paper.getBoundingClientRect().top - 40;
    taken = event.count;
    verdict.textContent = event.verdict ?? "";
    if (over) setPlaying(false);
    if (playing) timer = setTimeout(step, toRead);
  });
  next.onclick = step;
  play.onclick = (): void => {
    setPlaying(!playing && !over);
    if (playing) step();
  };
  again.onclick = (): void => {
    [taken, over] = [0, false];
    for (const box of [paper, verdict]) box.replaceChildren();
    play.ariaDisabled = null;
    next.focus();
    again.hidden = true;
    step();
  };
}
