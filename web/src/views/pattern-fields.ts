import type { Options, Question } from "../core/question";
import type { Field } from "../ui/field";
import type { Values } from "../ui/form";

export const PATTERN: Field = { name: "pattern", label: "Pattern", kind: "source" };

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

/** They decide what a pattern means, so they stand beside it. */
export const READING: Field[] = [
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
      ["prosite", "PROSITE: N-{P}-[ST]"],
      ["literal", "Literal text"],
    ],
  },
  { name: "alphabet", label: "Alphabet", kind: "short", placeholder: "any" },
];

/** The other options of a pattern, in every view but the practicum. */
export const PATTERN_OPTIONS: Field[] = [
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

export const LIST: Field = { name: "list", label: "A list, one pattern a line", kind: "flag" };

/** A question about the form's pattern. A list reaches the command on its standard input. */
export function about<Command extends Question["command"]>(
  values: Values,
  command: Command,
  options: Options = {},
  ...operands: string[]
): Question<Command> {
  const pattern = values.get("pattern");
  const all = { ...options, ...values.options(...READING, ...LANGUAGE_OPTIONS) };
  return values.get("list")
    ? { command, operands, options: { patterns: "-", ...all }, input: pattern }
    : { command, operands: [pattern, ...operands], options: all };
}
