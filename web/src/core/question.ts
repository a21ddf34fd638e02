import type { Answers } from "./answers";
import { quote } from "./shell";

/** Long options without their dashes; `true` for a flag. */
export type Options = Record<string, string | true>;

/**
 * A call of the `regmax` command. The core answers it and the page shows it as a command line, so
 * the two cannot drift apart.
 */
export interface Question<Command extends keyof Answers = keyof Answers> {
  command: Command;
  operands: string[];
  options: Options;
  /** Standard input. */
  input?: string;
}

function optionWords([name, value]: [string, string | true]): string {
  if (value === true) return `--${name}`;
  return `--${name}${value.startsWith("-") ? "=" : " "}${quote(value)}`;
}

function pipeFrom(input: string): string {
  // Shells disagree on what echo does with these.
  return `${/^-|\\/.test(input) ? "printf '%s\\n'" : "echo"} ${quote(input)} |`;
}

export function commandLine({ command, operands, options, input }: Question): string {
  if ([...operands, ...Object.values(options), input].join().includes("\0")) {
    return "# No shell can pass U+0000 in an argument; put the pattern or text in a file.";
  }
  const flags = Object.entries(options).map(optionWords);
  const words = operands.map(quote);
  const rest = operands.some((operand) => operand.startsWith("-"))
    ? [...flags, "--", ...words]
    : [...words, ...flags];
  return [...(input === undefined ? [] : [pipeFrom(input)]), "regmax", command, ...rest].join(" ");
}
