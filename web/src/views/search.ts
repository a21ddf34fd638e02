import type { SearchAnswer } from "../core/answers";
import type { Options, Question } from "../core/question";
import type { Remedy } from "../ui/advice";
import { button, type Child, h } from "../ui/dom";
import type { Mark } from "../ui/editor";
import { Exports } from "../ui/exports";
import type { Choice, Field } from "../ui/field";
import type { Values } from "../ui/form";
import { grouped, headline, note, plural } from "../ui/parts";
import type { Session } from "../ui/session";
import { about, LIST, PATTERN, PATTERN_OPTIONS, READING } from "./pattern-fields";
import { placesOf } from "./places";
import { emptyLanguage, quickInfo } from "./remarks";
import { DNA, SEARCH_EXAMPLES, SEARCH_FLAGS, SEARCH_OPTIONS } from "./search-fields";
import { reading, resultTable, singleResult } from "./search-results";
import type { View } from "./view";

const DEFAULT_TOP = "3";
const ADDED_HEADER = ">pasted\n";

const REPORT: Field = {
  name: "report",
  label: "Report",
  kind: "menu",
  choices: [
    ["longest", "The longest match"],
    ["all", "Every maximal match"],
    ["top", "The N longest"],
    ["each", "The longest of each record"],
  ],
};

/** The format of sequences that a text starts like, as a choice of "A record is". */
function formatOf(text: string): Choice | undefined {
  if (/^(\s*[;#!].*\n)*\s*>/.test(text)) return ["fasta", "FASTA"];
  if (/^\s*@/.test(text)) return ["fastq", "FASTQ"];
  if (/^\s*(LOCUS|ID) {3}/.test(text)) return ["genbank", "GenBank or EMBL"];
  return undefined;
}

/**
 * The options that give the command the typed text. It takes a text for one record, line ends and
 * all, which would cut short the matches in a pasted sequence. So that is read as a file would be.
 */
function typedText(values: Values): { text: string; records?: string } {
  const text = values.get("text");
  const isSequence = values.get("dna") || values.get("syntax") === "prosite";
  if (!isSequence || values.get("records")) return { text };
  const [records] = formatOf(text) ?? [];
  if (records) return { text, records };
  return /\s/.test(text) ? { text: ADDED_HEADER + text, records: "fasta" } : { text };
}

function search(values: Values, report: Options): Question<"longest"> {
  const options = { ...report, ...values.options(...SEARCH_OPTIONS, ...SEARCH_FLAGS) };
  const name = values.get("file");
  if (name) return about(values, "longest", options, name.replace(/^-/, "./-"));
  const question = about(values, "longest", options);
  Object.assign(question.options, typedText(values));
  return question;
}

function marksOf(values: Values, kind: Mark["kind"], { records, results }: SearchAnswer): Mark[] {
  const { text } = typedText(values);
  const shift = text.length - values.get("text").length;
  return placesOf(text, records, results).map(([start, end]) => ({
    kind,
    start: start - shift,
    end: end - shift,
  }));
}

/** The other way in which the user may have meant a typed text of several lines to be divided. */
function otherReading(values: Values, { records }: SearchAnswer): Remedy | undefined {
  const text = values.get("text");
  if (values.get("records") || !/[\r\n]/.test(text.trim())) return undefined;
  const format = formatOf(text);
  if (!format) return { label: "Read it by lines", change: { records: "lines" } };
  if (records !== "file") return undefined;
  return { label: `Read it as ${format[1]}`, change: { records: format[0] } };
}

function readingNote(session: Session, answer: SearchAnswer): Child {
  const other = otherReading(session.values, answer);
  return reading(answer, other && session.buttonFor(other));
}

/** All the results, as the command prints them. */
function exportsOf(session: Session, question: Question<"longest">): HTMLElement {
  const exports = new Exports(session);
  const bed = { ...question, options: { ...question.options, bed: true as const } };
  exports.offerFile("Save TSV", "matches.tsv", (control) => session.print(question, control));
  exports.offerFile("Save BED", "matches.bed", (control) => session.print(bed, control));
  exports.offerCopy("Copy TSV", (control) => session.print(question, control));
  return exports.element;
}

/** The pattern may have no word at all, whatever text is around it. */
async function whyNoMatch(session: Session): Promise<Child> {
  const info = await quickInfo(session, { unanchored: true, ...session.values.options(DNA) });
  return info && !info.shortest && emptyLanguage();
}

async function answerLongest(session: Session): Promise<void> {
  const { values } = session;
  const question = search(values, {});
  const best = await session.ask(question);
  session.add(...singleResult(best), best.total === 0 && (await whyNoMatch(session)));
  session.add(readingNote(session, best));
  if (best.total === 0) return;
  const others = note();
  session.add(others, exportsOf(session, question));
  if (values.file) return;
  session.mark("text", marksOf(values, "longest", best));
  const all = await session.askQuietly(search(values, { all: true }));
  session.mark("text", [...marksOf(values, "longest", best), ...marksOf(values, "other", all)]);
  if (all.total < 2) return;
  const count = all.total - 1;
  const limit =
    all.total > all.results.length ? `, up to ${grouped(all.results.length)} of them` : "";
  others.append(
    `${grouped(count)} other ${values.get("penalty") ? "" : "maximal "}${plural(count, "match is", "matches are")} `,
    `marked more faintly${limit}.`,
  );
}

function nounFor(values: Values, total: number): string {
  const report = values.get("report");
  if (values.get("separately")) return `${plural(total, "result")}, with each pattern by itself`;
  if (report === "each") return plural(total, "record");
  const matches = plural(total, "match", "matches");
  if (values.get("penalty")) return report === "top" ? `best ${matches}` : matches;
  return `${report === "top" ? "longest " : ""}maximal ${matches}`;
}

async function answerList(session: Session): Promise<void> {
  const { values } = session;
  const report = values.get("report");
  const value = report === "top" ? values.get("top") || DEFAULT_TOP : true;
  const question = search(values, report ? { [report]: value } : {});
  const list = await session.ask(question);
  const title = headline(grouped(list.total), nounFor(values, list.total));
  session.add(
    h("div", { class: "title" }, title, list.total > 0 && exportsOf(session, question)),
    list.total === 0 && (await whyNoMatch(session)),
    readingNote(session, list),
    ...resultTable(list),
  );
  if (values.file || list.total === 0) return;
  const longest = search(values, {});
  delete longest.options.separately;
  const best = await session.askQuietly(longest);
  session.mark("text", [...marksOf(values, "longest", best), ...marksOf(values, "other", list)]);
}

function askForFile(session: Session, name: string): void {
  const open = () => document.querySelector<HTMLElement>("#field-file")?.click();
  session.add(
    h("p", { class: "remark" }, `Open ‘${name}’ again. A link holds only the name of its file.`),
    h("p", {}, button(`Choose ‘${name}’…`, open)),
  );
}

export const searchView: View = {
  lead: "The longest piece of a text that matches a regular expression, wherever it starts.",
  main: [
    PATTERN,
    ...READING,
    { name: "text", label: "Text", kind: "text", shown: ({ file }) => !file },
    { name: "file", label: "Open a file…", kind: "file" },
  ],
  options: [
    REPORT,
    {
      name: "top",
      label: "N",
      kind: "number",
      placeholder: DEFAULT_TOP,
      shown: ({ report }) => report === "top",
    },
    ...SEARCH_OPTIONS,
    ...PATTERN_OPTIONS,
    LIST,
    ...SEARCH_FLAGS,
  ],
  examples: SEARCH_EXAMPLES,
  async answer(session) {
    const { values } = session;
    if (values.get("file") && !values.file) askForFile(session, values.get("file"));
    else if (values.get("report") || values.get("separately")) await answerList(session);
    else await answerLongest(session);
  },
};
