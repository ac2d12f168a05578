// What the module in crates/bezout-web is asked, and what it replies.

export interface Input {
  name: string;
  help: string;
  isOptional: boolean;
  isRepeated: boolean;
  isLine: boolean;
}

export interface Flag {
  name: string;
  help: string;
  kind: "switch" | "file" | "value";
  isRare: boolean;
}

export interface Command {
  name: string;
  summary: string;
  example: string[];
  inputs: Input[];
  flags: Flag[];
}

export interface Catalog {
  version: string;
  kernel: string;
  groups: { title: string; commands: Command[] }[];
  formats: string[];
}

export interface Attached {
  name: string;
  bytes: Uint8Array;
}

export interface Question {
  command: string;
  inputs: (string | Attached)[];
  flags: Record<string, string>;
}

export interface Matrix {
  height: number;
  width: number;
  /** The indices that are shown, with null for a gap. */
  rows: (number | null)[];
  cols: (number | null)[];
  cells: Value[][];
  bar: number | null;
}

/** It is null where something is left out. */
export type Value =
  | { math: string; times?: number }
  | { text: string; times?: number }
  | { list: Value[] }
  | { record: Item[] }
  | { matrix: Matrix }
  | null;

export interface Item {
  label: string;
  value: Value;
}

export interface Steps {
  plan: string;
  start: Value;
  list: ({ number: number; operation: Value; after: Value } | null)[];
  conclusion: string;
}

export interface View {
  ring: Value;
  ringName: string;
  reason: string | null;
  items: Item[];
  steps: Steps | null;
  remarks: string[];
  notes: string[];
  isAbridged: boolean;
}

export interface Answer extends View {
  attachments: string[];
}

export interface Labels {
  rows: string[];
  cols: string[];
}

export interface Preview {
  view?: View;
  labels?: Labels[];
  summary?: string;
}

export interface Progress {
  stage: string;
  done: number;
  total: number | null;
}

export interface Actions {
  catalog: { request: object; reply: Catalog };
  preview: { request: Question; reply: Preview };
  run: { request: Question; reply: Answer };
  write: { request: { format: string; item?: number }; reply: string };
}

export type Action = keyof Actions;
export type Outcome = { reply: unknown } | { error: string };
export type Message = Outcome | { progress: Progress };
