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

/** The characters [start, end) of a record. */
export interface Match {
  length: number;
  start: number;
  end: number;
  strand?: "+" | "-";
  mismatches?: number;
  score?: number;
  edits?: number;
  /** As the pattern reads it. Absent if it is too long. */
  text?: string;
  /** As the record has it, for a match on the reverse strand. */
  forward?: string;
}

export interface SearchResult {
  match?: Match;
  line?: number;
  record?: string;
  name?: string;
}

export type RecordKind = "lines" | "file" | "fasta" | "fastq" | "genbank" | "embl";

export interface SearchAnswer {
  records: RecordKind;
  total: number;
  /** They may be only the first of `total`. */
  results: SearchResult[];
  /** The start of the text, if it is a file's. */
  head?: string;
}

export interface Comparison {
  relation: "equal" | "subset" | "superset" | "disjoint" | "overlap";
  only_left: Word | null;
  only_right: Word | null;
  both: Word | null;
}

/** A pattern of a list. */
export interface Rule {
  name: string;
  line: number;
}

export interface Verdict {
  rule: Rule;
  /** Null if it could not be judged. */
  needed: boolean | null;
  witness: Word | null;
  covered_by: Rule[];
}

export interface Overlap {
  first: Rule;
  second: Rule;
  witness: Word;
}

export interface Info {
  finite: boolean;
  shortest: Word | null;
  longest: Word | null;
  /** As it is written, if the pattern is an automaton's file. */
  automaton?: { states: number; deterministic: boolean; complete: boolean; minimal: boolean };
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
  longest: SearchAnswer;
  info: Info;
  count: { count: string | null };
  words: Word[];
  "max-run": { run: string | null; unbounded: boolean; witness: string | null; pump: Pump | null };
  compare: Comparison;
  /** `source` is DOT, or LaTeX if that is the output's extension. */
  draw: { states: number; edges: number; source: string };
  convert: string;
  audit: { verdicts: Verdict[] } | { pairs: Overlap[] };
  /** For `--list`, for `--explain`, and for neither. */
  task: Task[] | TaskWorking | TaskAnswer;
}

/** An option of the command, and the value that would help. Null leaves the value to the user. */
export interface Setting {
  option: string;
  value: string | boolean | null;
}

/** A sentence in which options stand as data. */
export type Advice = (string | Setting)[];

export interface Warning {
  message: string;
  advice: Advice;
}

export interface Reply<Value = unknown> {
  value: Value;
  warnings: Warning[];
}
