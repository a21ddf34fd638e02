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
  /** Asks for the command's standard output, as a Blob, in place of the usual answer. */
  isPrinted?: true;
}

function optionWords([name, value]: [string, string | true]): string {
  if (value === true) return `--${name}`;
  return `--${name}${/^-./s.test(value) ? "=" : " "}${quote(value)}`;
}

function pipeFrom(input: string): string {
  // Shells disagree on what echo does with these.
  return `${/^-|\\/.test(input) ? "printf '%s\\n'" : "echo"} ${quote(input)} |`;
}

export function commandLine({ command, operands, options, input }: Question): string {
  if ([...operands, ...Object.values(options), input].join().includes("\0")) {
    return "# No shell can pass U+0000 in an argument; put the pattern or text in a file.";
  }
  // A list stands where the first pattern would.
  const { patterns, ...others } = options;
  const list = patterns ? [optionWords(["patterns", patterns])] : [];
  const flags = Object.entries(others).map(optionWords);
  const words = operands.map(quote);
  const rest = operands.some((operand) => operand.startsWith("-"))
    ? [...list, ...flags, "--", ...words]
    : [...list, ...words, ...flags];
  return [...(input === undefined ? [] : [pipeFrom(input)]), "regmax", command, ...rest].join(" ");
}
