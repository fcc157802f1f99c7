// The messages between the page and the machine. The other side is tools/internal/page.

export type Task =
  "exec" | "exec-compiled" | "step" | "profile" | "profile-compiled" | "translate" | "compile" | "check";

/** How far a program that is being stepped is to go. */
export type Order = "into" | "over" | "out" | "line" | "continue";

/** A task, and the program that it is done to. */
export interface Job {
  task: Task;
  language: string;
  name: string;
  text: string;
  checked?: boolean;
  /** What was typed at the run that a profile repeats. */
  input?: string;
}

/** A request that has an outcome. The worker keeps its file until then. */
export type Question =
  | ({ kind: "run" } & Job)
  | { kind: "decode"; name: string; file: Blob }
  | { kind: "tape"; name: string; file: Blob; chosen?: number[] }
  | { kind: "offer"; name: string; on: boolean; text?: string }; // "on" says that the file is stored

export type Request =
  | (Question & { id: number })
  | { kind: "input"; id: number; text: string } // no text is the end of the input
  | { kind: "resume"; id: number; text: Order; line: number }
  | { kind: "stop"; id: number }
  | { kind: "keys"; text: string }
  | { kind: "pace" | "diskFirst"; on: boolean }
  | { kind: "build" };

export interface Language {
  name: string;
  title: string;
  extensions: string[];
  tasks: Task[];
  canBeChecked: boolean;
  /** The pages of the reference that describe it, its own first. */
  reference: string[];
}

export interface Catalogue {
  languages: Language[];
  examples: { name: string; about: string; text: string }[];
  steps: { image: string; does: string }[];
}

export interface Problem {
  line: number;
  /** This is 0 if it is not known. */
  column: number;
  warning: boolean;
  message: string;
  hint: string;
}

export interface Cost {
  instructions: number;
  seconds: number;
}

/** A part of a listing, and the part of the program that it was made from. */
export type Piece = [from: number, to: number, sourceFrom: number, sourceTo: number];

export interface TapeFile {
  name: string;
  area: string;
  words: number;
  written?: string;
  /** Why it cannot be copied. */
  fault?: string;
  base64?: string;
}

export interface Outcome {
  error?: string;
  result?: string;
  problems?: Problem[];
  cost?: Cost & { hostSeconds: number };
  /** The input ended while the program was reading. */
  starved?: boolean;
  pieces?: Piece[];
  functions?: (Cost & { name: string })[];
  /** The line of each function that the program defines. */
  definitions?: Record<string, number>;
  tape?: { format: string; files: TapeFile[] };
}

export interface Pause {
  /** The error at which the program has stopped, or "". */
  fault: string;
  /** The number of active calls, of which the frames are the innermost. */
  calls: number;
  frames: { heading: string; line: number; variables: string[] }[];
  globals: string[];
}

type Text = { id: number; text: string };

/** What the machine sends, by kind. */
export interface Events {
  ready: Catalogue;
  output: Text;
  log: Text;
  reading: { id: number };
  typed: Text;
  refused: Text;
  paused: { id: number } & Pause;
  done: { id: number } & Outcome;
  screen: { text: string };
  lights: { pc: number; instruction: number; program: string };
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
