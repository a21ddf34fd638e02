// What several views say about a language.

import type { Info, Word } from "../core/answers";
import type { Options } from "../core/question";
import { type Child, h } from "../ui/dom";
import { grouped, note, plural } from "../ui/parts";
import type { Session } from "../ui/session";
import { about } from "./pattern-fields";

export function emptyLanguage(subject = "The language"): HTMLElement {
  return h("p", { class: "remark" }, `${subject} is empty: it has no word, not even ε.`);
}

/** The facts about the form's pattern, unless a small budget cannot tell them. */
export async function quickInfo(
  session: Session,
  options: Options = {},
): Promise<Info | undefined> {
  const question = about(session.values, "info", options);
  question.options["max-memory"] = "16M";
  const info = await session.askQuietly(question).catch(() => undefined);
  session.control.signal.throwIfAborted();
  return info;
}

/** What kind of automaton the pattern's file holds. */
export function automatonKind({ automaton }: Info): Child {
  if (!automaton) return undefined;
  const { states } = automaton;
  const is = (property: "deterministic" | "complete" | "minimal") =>
    automaton[property] ? property : `not ${property}`;
  return note(
    `As it is written, the automaton has ${grouped(states)} ${plural(states, "state")}. `,
    `It is ${is("deterministic")}, ${is("complete")} and ${is("minimal")}.`,
  );
}

/** Explains words that hold control characters, which are the first that `.` stands for. */
export function alphabetPointer(session: Session, words: (Word | null)[]): Child {
  const hasControls = words.some((word) => /(?![\t-\r])\p{Cc}/u.test(word?.text ?? ""));
  if (!hasControls || session.values.get("alphabet")) return undefined;
  return note(
    "Without an alphabet every character is a letter, and control characters come first. ",
    session.buttonFor({ label: "List the letters in “Alphabet”", field: "alphabet" }),
  );
}
