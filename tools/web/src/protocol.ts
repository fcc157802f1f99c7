// The messages between the page and the machine. The other side is tools/internal/page.

export type Task = "exec" | "exec-compiled" | "translate" | "compile";

export type Request =
  | { kind: "run"; id: number; task: Task; language: string; name: string; text: string }
  | { kind: "input"; id: number; text: string } // no text is the end of the input
  | { kind: "stop"; id: number }
  | { kind: "read"; id: number; name: string }
  | { kind: "keys"; text: string }
  | { kind: "pace" | "diskFirst"; on: boolean }
  | { kind: "step" };

export interface Language {
  name: string;
  title: string;
  extensions: string[];
  tasks: Task[];
}

export interface Catalogue {
  languages: Language[];
  examples: { name: string; about: string; text: string }[];
  steps: { image: string; does: string }[];
}

export interface Problem {
  line: number;

  warning: boolean;
  message: string;
  hint: string;
}

export interface Outcome {
  error?: string;
  result?: string;
  problems?: Problem[];
  cost?: { instructions: number; seconds: number; hostSeconds: number };
}

/** What the machine sends, by kind. */
export interface Events {
  ready: Catalogue;
  output: { id: number; text: string };
  log: { id: number; text: string };
  reading: { id: number };
  done: { id: number } & Outcome;
  screen: { text: string };
  lights: { pc: number; instruction: number };
  paper: { text: string };
  stepped: { count: number; verdict?: string };
  broken: { text: string };
  disk: { id: number; action: DiskAction; name: string; data?: Bytes };
}

export type Bytes = Uint8Array<ArrayBuffer>;
export type DiskAction = "names" | "read" | "write" | "remove";

/** The page's answer to the event "disk". */
export interface Answer {
  kind: "answer";
  id: number;
  value?: unknown;
  error?: string;
}
