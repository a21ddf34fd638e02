import type { Field } from "../ui/field";

export const PATTERN: Field = { name: "pattern", label: "Pattern", kind: "pattern" };

export const MAX_MEMORY: Field = {
  name: "max-memory",
  label: "Memory limit",
  kind: "menu",
  choices: [
    ["1024M", "1 GiB"],
    ["16M", "16 MiB"],
    ["256M", "256 MiB"],
    ["2048M", "2 GiB"],
  ],
};

/** How every view but the practicum reads its patterns. */
export const PATTERN_OPTIONS: Field[] = [
  {
    name: "syntax",
    label: "Syntax",
    kind: "menu",
    choices: [
      ["regex", "Regex (RE2)"],
      ["textbook", "Textbook: (a+b)*c"],
      ["rpn", "Reverse Polish: ab+*c."],
      ["python", "Python"],
      ["javascript", "JavaScript"],
      ["pcre", "PCRE"],
    ],
  },
  { name: "alphabet", label: "Alphabet", kind: "short", placeholder: "any" },
  MAX_MEMORY,
  { name: "ignore-case", label: "Ignore case", kind: "flag" },
  { name: "unicode", label: "Unicode \\w \\d \\s \\b", kind: "flag" },
  { name: "boolean", label: "A&B and ~(A)", kind: "flag" },
];

/** The same, for questions about a language. */
export const LANGUAGE_OPTIONS: Field[] = [
  ...PATTERN_OPTIONS,
  { name: "unanchored", label: "Found anywhere, as by grep", kind: "flag" },
];
