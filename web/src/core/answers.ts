// What the binding answers. Numbers that may pass 53 bits come as decimal strings.

export interface Word {
  length: string;
  /** Null if it is too long to write out. */
  text: string | null;
}

export interface Pump {
  prefix: string;
  loop: string;
  suffix: string;
}

export interface Match {
  length: number;
  start: number;
  end: number;
  /** Its place in the UTF-8 of the whole text. */
  bytes: [number, number];
  strand?: "+" | "-";
  mismatches?: number;
  /** As the pattern reads it. Like `context`, absent if it is too long. */
  text?: string;
  context?: { before: string; piece: string; after: string };
}

export interface SearchResult {
  match?: Match;
  line?: number;
  record?: string;
}

export interface Comparison {
  relation: "equal" | "subset" | "superset" | "disjoint" | "overlap";
  only_left: Word | null;
  only_right: Word | null;
  both: Word | null;
}

export interface Task {
  number: number;
  fields: string;
  question: string;
}

export interface TaskAnswer {
  kind: "yes" | "no" | "number" | "unbounded" | "none";
  number: string;
  witness: string | null;
  pump: Pump | null;
}

export interface TaskWorking {
  method: string[];
  columns: string[];
  rows: string[][];
  conclusion: string;
}

export interface Answers {
  /** `results` may be only the first of `total`. */
  longest: { total: number; results: SearchResult[] };
  info: { finite: boolean; shortest: Word | null; longest: Word | null };
  count: { count: string | null };
  words: Word[];
  "max-run": { run: string | null; unbounded: boolean; witness: string | null; pump: Pump | null };
  compare: Comparison;
  draw: { states: number; edges: number; dot: string };
  convert: string;
  /** For `--list`, for `--explain`, and for neither. */
  task: Task[] | TaskWorking | TaskAnswer;
}

export interface Warning {
  message: string;
  remedy: string;
}

export interface Reply<Value = unknown> {
  value: Value;
  warnings: Warning[];
}
