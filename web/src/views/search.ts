import type { Answers, Match, SearchResult } from "../core/answers";
import type { Options, Question } from "../core/question";
import { type Child, h } from "../ui/dom";
import type { Mark } from "../ui/editor";
import type { Field } from "../ui/field";
import type { Values } from "../ui/form";
import {
  facts,
  grouped,
  headline,
  note,
  plural,
  shortened,
  table,
  visible,
  word,
} from "../ui/parts";
import type { Session } from "../ui/session";
import { PATTERN } from "./pattern-fields";
import { SEARCH_EXAMPLES, SEARCH_OPTIONS } from "./search-fields";
import type { View } from "./view";

const MAX_ROWS = 200;
const DEFAULT_TOP = "3";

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

function search(values: Values, report: Options): Question<"longest"> {
  const { file } = values;
  const options = { ...report, ...values.options(...SEARCH_OPTIONS) };
  const operands = [values.get("pattern")];
  if (file) operands.push(file.name.replace(/^-/, "./-"));
  else options.text = values.get("text");
  return { command: "longest", operands, options };
}

type Column = [title: string, cell: (result: SearchResult) => Child];

const PLACE_COLUMNS: Column[] = [
  ["Start", ({ match }) => match && grouped(match.start)],
  ["End", ({ match }) => match && grouped(match.end)],
  ["Strand", ({ match }) => match?.strand],
  ["Mismatches", ({ match }) => match?.mismatches?.toString()],
  ["Line", ({ line }) => line !== undefined && grouped(line)],
  ["Sequence", ({ record }) => record !== undefined && h("span", {}, ...shortened(record))],
];

function resultTable({ total, results }: Answers["longest"]): Child[] {
  const shown = results.slice(0, MAX_ROWS);
  if (shown.length === 0) return [];
  const columns: Column[] = [
    ["Length", ({ match }) => (match ? grouped(match.length) : "none")],
    ...PLACE_COLUMNS.filter(([, cell]) => shown.some(cell)),
    ["Text", ({ match }) => match && word(match.text)],
  ];
  const titles = columns.map(([title]) => title);
  const rows = shown.map((result) => columns.map(([, cell]) => cell(result)));
  return [
    table("Results", titles, rows),
    total > shown.length && note(`These are the first ${shown.length}; the command lists all.`),
  ];
}

function excerpt({ context }: Match): Child {
  if (!context) return undefined;
  const piece = h("mark", { class: "longest" }, ...shortened(context.piece));
  return h("p", { class: "excerpt" }, ...visible(context.before), piece, ...visible(context.after));
}

function longestMatch(result: SearchResult | undefined, file?: File): Child[] {
  if (!result?.match) return [headline("No match", "No piece of the text matches.")];
  const { match } = result;
  const place = PLACE_COLUMNS.map(([title, cell]): [string, Child] => [title, cell(result)]);
  const places = facts(...place.filter(([, cell]) => cell));
  places.className = "inline";
  return [
    headline(grouped(match.length), `${plural(match.length, "character")} in the longest match`),
    h("p", { class: "evidence" }, word(match.text)),
    places,
    file && excerpt(match),
  ];
}

function marksOf(kind: Mark["kind"], results: SearchResult[]): Mark[] {
  return results.flatMap(({ match }) =>
    match ? [{ kind, start: match.bytes[0], end: match.bytes[1] }] : [],
  );
}

async function answerLongest(session: Session): Promise<void> {
  const { values } = session;
  const { results } = await session.ask(search(values, {}));
  session.add(...longestMatch(results[0], values.file));
  if (values.file || results.length === 0) return;
  session.mark("text", marksOf("longest", results));
  const all = await session.askQuietly(search(values, { all: true }));
  session.mark("text", [...marksOf("longest", results), ...marksOf("other", all.results)]);
  if (all.total < 2) return;
  const others = `${grouped(all.total - 1)} other maximal ${plural(all.total - 1, "match is", "matches are")}`;
  const limit =
    all.total > all.results.length ? `, up to ${grouped(all.results.length)} of them` : "";
  session.add(note(`${others} marked more faintly${limit}.`));
}

async function answerList(session: Session, report: string): Promise<void> {
  const { values } = session;
  const option = report === "top" ? values.get("top") || DEFAULT_TOP : true;
  const list = await session.ask(search(values, { [report]: option }));
  const noun =
    report === "each"
      ? plural(list.total, "record")
      : `${report === "top" ? "longest " : ""}maximal ${plural(list.total, "match", "matches")}`;
  session.add(headline(grouped(list.total), noun), ...resultTable(list));
  if (values.file || list.total === 0) return;
  const { results } = await session.askQuietly(search(values, {}));
  session.mark("text", [...marksOf("longest", results), ...marksOf("other", list.results)]);
}

export const searchView: View = {
  lead: "The longest piece of a text that matches, wherever it starts.",
  main: [
    PATTERN,
    { name: "text", label: "Text", kind: "text", shown: (_, file) => !file },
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
  ],
  examples: SEARCH_EXAMPLES,
  answer(session) {
    const report = session.values.get("report");
    return report ? answerList(session, report) : answerLongest(session);
  },
};
