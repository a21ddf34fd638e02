import type { Comparison } from "../core/answers";
import { facts, headline, wordOrNone } from "../ui/parts";
import { about, LANGUAGE_OPTIONS, LIST, PATTERN, READING } from "./pattern-fields";
import { alphabetPointer, emptyLanguage } from "./remarks";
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
    { name: "other", label: "Pattern B", kind: "source" },
    ...READING,
  ],
  options: [...LANGUAGE_OPTIONS, { ...LIST, label: "A is a list, one pattern a line" }],
  examples: [
    ["Two kinds of number", { pattern: "\\d+(\\.\\d+)?", other: "\\d*\\.\\d+" }],
    ["An exercise", { pattern: "(a+b)*", other: "(a*b)*a*", syntax: "textbook" }],
    ["Over {0, 1}", { pattern: "(0+1)*00", other: "(0+1)*0", syntax: "textbook", alphabet: "01" }],
    ["A near miss", { pattern: "(ab*)*", other: "[ab]*" }],
    ["Even and odd", { pattern: "(aa)*", other: "a(aa)*" }],
  ],
  async answer(session) {
    const { values } = session;
    const comparison = await session.ask(about(values, "compare", {}, values.get("other")));
    const { relation, only_left, both, only_right } = comparison;
    const witnesses = facts(
      ["Only A", wordOrNone(only_left)],
      ["Both", wordOrNone(both)],
      ["Only B", wordOrNone(only_right)],
    );
    witnesses.className = "inline centred";
    session.add(
      headline(relation, MEANINGS[relation]),
      !only_left && !both && emptyLanguage("The language of A"),
      !only_right && !both && emptyLanguage("The language of B"),
      venn(comparison),
      witnesses,
      alphabetPointer(session, [only_left, both, only_right]),
    );
  },
};
