import type { Comparison } from "../core/answers";
import { facts, headline, wordOrNone } from "../ui/parts";
import { LANGUAGE_OPTIONS, PATTERN } from "./pattern-fields";
import { venn } from "./venn";
import type { View } from "./view";

const MEANINGS: Record<Comparison["relation"], string> = {
  equal: "A and B match the same words.",
  subset: "B matches every word of A, and more.",
  superset: "A matches every word of B, and more.",
  disjoint: "No word matches both A and B.",
  overlap: "They share some words, and each has its own.",
};

export const compareView: View = {
  lead: "Whether two patterns match the same words, and if not, a word that tells them apart.",
  main: [
    { ...PATTERN, label: "Pattern A" },
    { name: "other", label: "Pattern B", kind: "pattern" },
  ],
  options: LANGUAGE_OPTIONS,
  examples: [
    ["Two kinds of number", { pattern: "\\d+(\\.\\d+)?", other: "\\d*\\.\\d+" }],
    ["An exercise", { pattern: "(a+b)*", other: "(a*b)*a*", syntax: "textbook" }],
    ["A near miss", { pattern: "(ab*)*", other: "[ab]*" }],
    ["Even and odd", { pattern: "(aa)*", other: "a(aa)*" }],
  ],
  async answer(session) {
    const { values } = session;
    const comparison = await session.ask({
      command: "compare",
      operands: [values.get("pattern"), values.get("other")],
      options: values.options(...LANGUAGE_OPTIONS),
    });
    const witnesses = facts(
      ["Only A", wordOrNone(comparison.only_left)],
      ["Both", wordOrNone(comparison.both)],
      ["Only B", wordOrNone(comparison.only_right)],
    );
    witnesses.className = "inline centred";
    session.add(
      headline(comparison.relation, MEANINGS[comparison.relation]),
      venn(comparison),
      witnesses,
    );
  },
};
