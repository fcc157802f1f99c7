// The editor's text at one moment, and where its parts have gone since.

import type { ChangeDesc, Text } from "@codemirror/state";

export interface Range {
  from: number;
  to: number;
}

/** The edits of a text form a list, whose last link is empty. */
export interface Edits {
  changes?: ChangeDesc;
  next?: Edits;
}

export class Snapshot {
  constructor(
    private readonly doc: Text,
    private readonly edits: Edits,
  ) {}

  /** Returns where a line is now, without its indentation, or only the word at one of its columns. A deleted line is nowhere. */
  locate(number: number, column = 0): Range | undefined {
    const { from, to, text } = this.doc.line(Math.max(1, Math.min(number, this.doc.lines)));
    const word = column > 0 ? /^(?:[\w?!:*]+|\S)/.exec(text.slice(column - 1))?.[0] : undefined;
    let range = word
      ? { from: from + column - 1, to: from + column - 1 + word.length }
      : { from: to - text.trimStart().length, to };
    for (let { changes, next } = this.edits; changes && next; { changes, next } = next) {
      const wasEmpty = range.from === range.to;
      range = { from: changes.mapPos(range.from, wasEmpty ? -1 : 1), to: changes.mapPos(range.to, -1) };
      if (range.from >= range.to && !wasEmpty) return undefined;
    }
    return range;
  }

  /** Returns the number that the line at a present position had. */
  lineAt(position: number): number {
    const all: ChangeDesc[] = [];
    for (let { changes, next } = this.edits; changes && next; { changes, next } = next) all.push(changes);
    return this.doc.lineAt(all.reduceRight((at, changes) => changes.invertedDesc.mapPos(at), position)).number;
  }
}
