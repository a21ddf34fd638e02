// What the answers of all views are made of.

import type { Pump, Word } from "../core/answers";
import { type Child, h, scroller } from "./dom";

const LONGEST_SHOWN = 200;
const INVISIBLE = /([\p{C}\p{Zl}\p{Zp}]|(?! )\p{Zs})/u;
const ESCAPES: Partial<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeOf(character: string): string {
  return ESCAPES[character] ?? `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}

/** With escapes for what cannot be seen. */
export function visible(text: string): Child[] {
  return text
    .split(INVISIBLE)
    .map((part, index) => (index % 2 ? h("span", { class: "sign" }, escapeOf(part)) : part));
}

/** On one line of at most `length` characters. */
export function abridged(text: string, length: number): string {
  const shown = text.slice(0, 2 * length + 1).replace(new RegExp(INVISIBLE, "gu"), escapeOf);
  const characters = Array.from(shown.replaceAll(" ", "␣") || "ε");
  return characters.length > length
    ? `${characters.slice(0, length - 1).join("")}…`
    : characters.join("");
}

/** Only the two ends of a long text. */
export function shortened(text: string): Child[] {
  const characters = Array.from(text);
  if (characters.length <= LONGEST_SHOWN) return visible(text);
  const end = LONGEST_SHOWN / 2 - 20;
  return [
    ...visible(characters.slice(0, end).join("")),
    h("span", { class: "sign" }, `…${grouped(characters.length - 2 * end)} more…`),
    ...visible(characters.slice(-end).join("")),
  ];
}

/** A name that the user has given, such as a sequence's id. */
export function label(text: string): HTMLElement {
  return h("span", { class: "label" }, ...shortened(text));
}

/** Null stands for a word that is too long to write out. */
export function word(text: string | null | undefined): HTMLElement {
  if (typeof text !== "string") return h("span", { class: "note" }, "too long to write out");
  if (text === "") return h("code", { class: "word empty", title: "the empty word" }, "ε");
  return h("code", { class: "word" }, ...shortened(text));
}

export function wordOrNone(found: Word | null): HTMLElement {
  return found ? word(found.text) : h("span", { class: "note" }, "none");
}

export function pump({ prefix, loop, suffix }: Pump): HTMLElement {
  const repeated = h("mark", {}, "(", ...shortened(loop), ")*");
  return h("code", { class: "word" }, ...shortened(prefix), repeated, ...shortened(suffix));
}

export function grouped(number: number | string): string {
  return BigInt(number).toLocaleString("en");
}

export function plural(count: number | string, noun: string, nouns = `${noun}s`): string {
  return String(count) === "1" ? noun : nouns;
}

export function sentence(text: string): string {
  // A message may start with a name of the user's, or with one such as α or k.
  const capitalized = text.replace(/^(?:a |[a-z](?=[a-z]+[ ;:]))/, (start) => start.toUpperCase());
  return /[.?]$/.test(text) ? capitalized : `${capitalized}.`;
}

/** The answer in large type, and what it means. */
export function headline(answer: string, ...meaning: Child[]): HTMLElement {
  const figure = h("strong", {}, answer);
  // The style sheet makes the type as small as it must be to fit one line.
  figure.style.setProperty("--length", String(answer.length));
  return h("p", { class: "headline" }, figure, " ", h("span", {}, ...meaning));
}

export function note(...children: Child[]): HTMLElement {
  return h("p", { class: "note" }, ...children);
}

export function facts(...pairs: ([name: string, ...value: Child[]] | false)[]): HTMLElement {
  const rows = pairs.flatMap((pair) => {
    if (!pair) return [];
    const [name, ...value] = pair;
    return [h("div", {}, h("dt", {}, name), h("dd", {}, ...value))];
  });
  return h("dl", {}, ...rows);
}

export function table(label: string, columns: string[], rows: Child[][]): HTMLElement {
  const head = h("tr", {}, ...columns.map((column) => h("th", { scope: "col" }, column)));
  const body = rows.map((row) => h("tr", {}, ...row.map((cell) => h("td", {}, cell))));
  return scroller(label, h("table", {}, h("thead", {}, head), h("tbody", {}, ...body)));
}
