import type { State } from "./link";

interface Common {
  /** Its key in the link. That of an option is the option's name in the command. */
  name: string;
  label: string;
  /** A field that is not shown counts as having its default, but keeps its value for later. */
  shown?: (state: State) => boolean;
}

export type Choice = [value: string, label: string];

export type Field = Common &
  (
    | { kind: "pattern" | "text" | "short" | "number"; placeholder?: string }
    // A pattern that may also be a list, or come from a file.
    | { kind: "source"; placeholder?: string }
    | { kind: "flag" }
    // Its value is the name of the file.
    | { kind: "file" }
    // The first choice is the default.
    | { kind: "menu" | "switch"; choices: Choice[] }
  );

export function holdsPattern({ kind }: Field): boolean {
  return kind === "pattern" || kind === "source";
}
