import type { Task, TaskAnswer, TaskWorking } from "../core/answers";
import { ask } from "../core/core";
import { Failure, type Place } from "../core/failure";
import { type Child, h } from "../ui/dom";
import { errorMark } from "../ui/editor";
import type { Choice, Field } from "../ui/field";
import { facts, headline, pump, table, word } from "../ui/parts";
import type { Session } from "../ui/session";
import { MAX_MEMORY } from "./pattern-fields";
import type { View } from "./view";

const NO_WORD: Field = {
  name: "none",
  label: "For no such word, print",
  kind: "short",
  placeholder: "INF",
};
const EXAMPLE = { pattern: "ab+c.aba.*.bac.+.+*", x: "a", k: "3", l: "2", u: "babc" };

const questionOf = (task: Task) => task.question.replace("x^k", "xᵏ");

function result(task: Task, answer: TaskAnswer, noWord: string): Child[] {
  const texts = { yes: "YES", no: "NO", number: answer.number, unbounded: "INF", none: noWord };
  const hasEvidence = answer.kind !== "no" && answer.kind !== "none";
  return [
    headline(texts[answer.kind], questionOf(task)),
    answer.kind === "none" && h("p", {}, "There is no such word."),
    answer.kind === "unbounded" && h("p", {}, "There is no greatest one."),
    hasEvidence && facts(["Witness", answer.pump ? pump(answer.pump) : word(answer.witness)]),
  ];
}

function working({ method, columns, rows, conclusion }: TaskWorking): Child[] {
  const steps = table("Subexpressions", columns, rows);
  steps.classList.add("steps");
  return [
    h("ul", { class: "method" }, ...method.map((line) => h("li", {}, line))),
    steps,
    h("p", { class: "conclusion" }, conclusion),
  ];
}

/** Marks a place of the input in the field that gave that part of it. */
function markPlace(session: Session, names: string[], { start, end }: Place): void {
  for (const name of names) {
    const size = new TextEncoder().encode(session.values.get(name)).length;
    if (start <= size) {
      session.mark(name, [errorMark(session.values.get(name), start, end)]);
      break;
    }
    start -= size + 1;
    end -= size + 1;
  }
}

/** The core would take a word that ends in an operator for the end of α. */
function checkWord(session: Session): void {
  const u = session.values.get("u");
  const stray = /^\s*[εϵ]\s*$/.test(u) ? null : /[^abc\s]/u.exec(u);
  if (!stray) return;
  session.mark("u", [{ kind: "error", start: stray.index, end: stray.index + stray[0].length }]);
  throw new Error(`the word u has '${stray[0]}', and may have only a, b and c`);
}

async function answer(session: Session, task: Task): Promise<void> {
  const { values } = session;
  const names = ["pattern", ...task.fields.split(" ")];
  // The fields are taken from the end of the input, so a gap would shift the others.
  const isEmptyWord = (name: string) => name === "u" && values.get(name).trim() === "";
  const isOneValue = (name: string) => isEmptyWord(name) || /^\s*\S+\s*$/.test(values.get(name));
  const gap = names.slice(1).find((name) => !isOneValue(name));
  if (gap) throw new Error(`this task needs one value for ${gap}`);
  if (values.get("pattern").trim() === "") throw new Error("this task needs a pattern α");
  checkWord(session);

  const joined = names.map((name) => values.get(name)).join(" ");
  // With nothing for u, the end of a pattern that has spaces would be taken for it.
  const input = names.some(isEmptyWord) ? joined.replace(/\s/g, "") : joined.trimEnd();
  const options = values.options(NO_WORD, MAX_MEMORY);
  const question = { command: "task" as const, operands: [String(task.number)], options, input };
  session.showCommand({ ...question, options: { witness: true, explain: true, ...options } });
  try {
    const solved = (await session.askQuietly(question)) as TaskAnswer;
    session.add(...result(task, solved, values.get("none") || "INF"));
  } catch (error) {
    if (!(error instanceof Failure) || !error.data.place) throw error;
    markPlace(session, names, error.data.place);
    throw new Failure({ ...error.data, place: undefined });
  }
  await session.addPart("Working", async () => {
    const explain = { ...question, options: { explain: true as const } };
    return working((await session.askQuietly(explain)) as TaskWorking);
  });
}

export async function practicumView(signal: AbortSignal): Promise<View> {
  const list = await ask({ command: "task", operands: [], options: { list: true } }, { signal });
  const tasks = list.value as Task[];
  const taskOf = (number?: string) => tasks[Number(number || 1) - 1];
  const field = (name: string, kind: "short" | "number", label: string): Field => ({
    name,
    kind,
    label,
    shown: ({ task }) => taskOf(task)?.fields.includes(name) ?? false,
  });
  const choices = tasks.map((task): Choice => [
    String(task.number),
    `${task.number}. ${questionOf(task)}`,
  ]);
  return {
    lead: "The twenty tasks of the MIPT formal-languages practicum, with their working.",
    main: [
      { name: "task", label: "Task", kind: "menu", choices },
      { name: "pattern", kind: "pattern", label: "α, in reverse Polish over a b c 1 . + *" },
      field("x", "short", "Letter x"),
      field("k", "number", "Number k"),
      field("l", "number", "Remainder l"),
      field("u", "short", "Word u"),
    ],
    options: [NO_WORD, MAX_MEMORY],
    examples: [
      ["The longest run", { ...EXAMPLE, task: "18" }],
      ["The longest suffix", { ...EXAMPLE, task: "14" }],
      ["A length modulo k", { ...EXAMPLE, task: "2", pattern: "aaa..ab.a.b.+*", k: "7", l: "5" }],
    ],
    async answer(session) {
      const task = taskOf(session.values.get("task"));
      if (task) await answer(session, task);
    },
  };
}
