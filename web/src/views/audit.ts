import type { Overlap, Rule, Verdict } from "../core/answers";
import { type Child, h } from "../ui/dom";
import type { Field } from "../ui/field";
import { grouped, headline, label, note, plural, table, word } from "../ui/parts";
import type { Session } from "../ui/session";
import { about, LANGUAGE_OPTIONS, PATTERN, READING } from "./pattern-fields";
import type { View } from "./view";

const MAX_ROWS = 2000;

const CHECK: Field = {
  name: "check",
  label: "Look for",
  kind: "menu",
  choices: [
    ["order", "Patterns that earlier ones cover"],
    ["any-order", "Patterns to delete, in any order"],
    ["overlaps", "Pairs with a word in common"],
  ],
};

function cited({ name, line }: Rule): HTMLElement {
  return h("span", { class: "rule" }, label(name), h("span", { class: "note" }, ` line ${line}`));
}

function listing<Row>(columns: string[], rows: Row[], cells: (row: Row) => Child[]): Child[] {
  return [
    rows.length > 0 && table("Patterns", columns, rows.slice(0, MAX_ROWS).map(cells)),
    rows.length > MAX_ROWS && note(`These are the first ${grouped(MAX_ROWS)}.`),
  ];
}

function evidence({ needed, witness, covered_by }: Verdict): Child {
  if (needed === null) return undefined;
  if (needed) return h("span", { class: "reason" }, "It adds ", word(witness?.text));
  if (covered_by.length === 0) return "It matches nothing.";
  const rules = covered_by.flatMap((rule, index) => [index > 0 && ", ", cited(rule)]);
  return h("span", { class: "reason" }, "Covered by ", ...rules);
}

function verdicts(all: Verdict[]): Child[] {
  const those = (needed: boolean | null) => all.filter((verdict) => verdict.needed === needed);
  const [needless, undecided] = [those(false), those(null)];
  const meaning =
    `of ${grouped(all.length)} ${plural(all.length, "pattern")} ` +
    `${plural(needless.length, "is", "are")} not needed` +
    (undecided.length > 0 ? `, and ${grouped(undecided.length)} could not be judged` : "");
  return [
    headline(grouped(needless.length), meaning),
    // The findings come first, since a list may be long.
    ...listing(["Pattern", "Needed", "Why"], [...needless, ...undecided, ...those(true)], (row) => [
      cited(row.rule),
      row.needed ? "yes" : h("strong", {}, row.needed === null ? "unknown" : "no"),
      evidence(row),
    ]),
  ];
}

function overlaps(pairs: Overlap[]): Child[] {
  const meaning = `${plural(pairs.length, "pair has", "pairs have")} a word in common`;
  return [
    headline(grouped(pairs.length), meaning),
    ...listing(["Pattern", "Other pattern", "Both match"], pairs, ({ first, second, witness }) => [
      cited(first),
      cited(second),
      word(witness.text),
    ]),
  ];
}

async function answer(session: Session): Promise<void> {
  const check = session.values.get("check");
  const found = await session.ask(about(session.values, "audit", check ? { [check]: true } : {}));
  session.add(...("pairs" in found ? overlaps(found.pairs) : verdicts(found.verdicts)));
}

const TOKENS = "name\t[a-z_]\\w*\nif\tif\ninteger\t\\d+\nnumber\t\\d+(\\.\\d+)?\nzero\t0";

export const auditView: View = {
  lead: "Which patterns of a list are not needed, because others cover them. A line may start with a name and a tab.",
  main: [{ ...PATTERN, label: "Patterns" }, ...READING, CHECK],
  options: LANGUAGE_OPTIONS,
  implied: { list: "1" },
  examples: [
    ["A lexer", { pattern: TOKENS }],
    ["Its overlaps", { pattern: TOKENS, check: "overlaps" }],
    [
      "Crawler rules",
      {
        pattern: "Googlebot-Image\n[Bb]ot\\b\nbingbot/\\d\nspider|crawler\nBaiduspider",
        check: "any-order",
        unanchored: "1",
      },
    ],
  ],
  answer,
};
