// How the results of a search are shown.

import type { RecordKind, SearchAnswer, SearchResult } from "../core/answers";
import { type Child, h } from "../ui/dom";
import {
  facts,
  grouped,
  headline,
  label,
  note,
  plural,
  shortened,
  table,
  visible,
  word,
} from "../ui/parts";
import { placesOf } from "./places";

const MAX_ROWS = 200;
const CONTEXT_SIZE = 48;

const READINGS: Record<RecordKind, string> = {
  file: "Read as one record: the whole text.",
  lines: "Read by lines: each is a record.",
  fasta: "Read as FASTA: each sequence is a record, with its lines joined.",
  fastq: "Read as FASTQ: each read is a record.",
  genbank: "Read as GenBank or EMBL: each sequence is a record.",
  embl: "Read as GenBank or EMBL: each sequence is a record.",
};

/** Says what a record is, and how positions are counted in it. */
export function reading({ records, results }: SearchAnswer, ...more: Child[]): HTMLElement {
  const positions = " Positions count from 0, and the end is excluded.";
  const hasMatch = results.some(({ match }) => match);
  return note(READINGS[records], hasMatch && positions, " ", ...more);
}

type Column = [title: string, cell: (result: SearchResult) => Child];

const figure = (value?: number) => value !== undefined && grouped(value);

const DETAILS: Column[] = [
  ["Name", ({ name }) => name !== undefined && label(name)],
  ["Score", ({ match }) => figure(match?.score)],
  ["Edits", ({ match }) => figure(match?.edits)],
  ["Start", ({ match }) => figure(match?.start)],
  ["End", ({ match }) => figure(match?.end)],
  ["Strand", ({ match }) => match?.strand],
  ["Mismatches", ({ match }) => figure(match?.mismatches)],
  ["Line", ({ line }) => figure(line)],
  ["Sequence", ({ record }) => record !== undefined && label(record)],
];

export function resultTable({ total, results }: SearchAnswer): Child[] {
  const shown = results.slice(0, MAX_ROWS);
  if (shown.length === 0) return [];
  const columns: Column[] = [
    ["Text", ({ match }) => match && word(match.text)],
    ["Length", ({ match }) => figure(match?.length) || "none"],
    ...DETAILS.filter(([, cell]) => shown.some(cell)),
  ];
  const titles = columns.map(([title]) => title);
  const rows = shown.map((result) => columns.map(([, cell]) => cell(result)));
  const element = table("Results", titles, rows);
  element.classList.add("results");
  return [
    element,
    total > shown.length && note(`These are the first ${shown.length}. Save or copy to get all.`),
  ];
}

/** A match near the start of a file, with what stands around it in its line. */
function excerpt({ head, records }: SearchAnswer, result: SearchResult): Child {
  const [place] = head ? placesOf(head, records, [result]) : [];
  if (!head || !place) return undefined;
  const [start, end] = place;
  // The browser and the core count differently in invalid bytes, and in UTF-32.
  if (/[\ufffd\0]/.test(head.slice(0, end + 1))) return undefined;
  const isSequence = records !== "file" && records !== "lines";
  const part = (from: number, to: number) => {
    const text = head.slice(Math.max(0, from), to).replace(/\p{Cs}/gu, "");
    return isSequence ? text.replace(/\r\n?|\n/g, "") : text;
  };
  const before = /[^\r\n]*$/.exec(head.slice(Math.max(0, start - CONTEXT_SIZE), start))?.[0] ?? "";
  const after = /^[^\r\n]*/.exec(head.slice(end, end + CONTEXT_SIZE))?.[0] ?? "";
  return h(
    "p",
    { class: "excerpt" },
    ...visible(part(start - before.length, start)),
    h("mark", { class: "longest" }, ...shortened(part(start, end))),
    ...visible(part(end, end + after.length)),
  );
}

/** The one result of a search for the longest match, or for the best. */
export function singleResult(answer: SearchAnswer): Child[] {
  const [result] = answer.results;
  if (!result?.match) return [headline("No match", "No piece of the text matches.")];
  const { length, text, score } = result.match;
  const details = DETAILS.map(([title, cell]): [string, Child] => [title, cell(result)]);
  const list = facts(...details.filter(([, cell]) => cell));
  list.className = "inline";
  const which = score === undefined ? "longest" : "best";
  return [
    headline(grouped(length), `${plural(length, "character")} in the ${which} match`),
    h("p", { class: "evidence" }, word(text)),
    list,
    excerpt(answer, result),
  ];
}
