import type { State } from "./link";

interface Common {
  /** Its key in the link. That of an option is the option's name in the command. */
  name: string;
  label: string;
  /** A field that is not shown has its default. */
  shown?: (state: State, file?: File) => boolean;
}

export type Choice = [value: string, label: string];

export type Field = Common &
  (
    | { kind: "pattern" | "text" | "short" | "number"; placeholder?: string }
    | { kind: "flag" }
    | { kind: "file" }
    // The first choice is the default.
    | { kind: "menu" | "switch"; choices: Choice[] }
  );
