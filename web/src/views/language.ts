import type { Answers, Info, Word } from "../core/answers";
import type { Options } from "../core/question";
import { type Child, h, scroller } from "../ui/dom";
import type { Field } from "../ui/field";
import { facts, grouped, headline, note, plural, pump, word } from "../ui/parts";
import type { Session } from "../ui/session";
import { about, LANGUAGE_OPTIONS, LIST, PATTERN, READING } from "./pattern-fields";
import { alphabetPointer, emptyLanguage } from "./remarks";
import type { View } from "./view";

const FIRST_WORDS = 12;
const SAMPLE_SIZE = 6;
const DEFAULT_SEED = "1";
// Of infinitely many words, those are sampled that are at most so much longer than the first.
const SAMPLED_LENGTHS = 10n;
const MAX_HEADLINE_DIGITS = 30;
const POWERS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** They narrow the words that are counted, listed and sampled. */
const CONDITIONS: Field[] = [
  { name: "min-length", label: "Least length", kind: "number", placeholder: "0" },
  { name: "max-length", label: "Greatest length", kind: "number", placeholder: "any" },
  { name: "and", label: "Words also match", kind: "pattern" },
  { name: "not", label: "Words do not match", kind: "pattern" },
];

const RUN_AT: Field = {
  name: "at",
  label: "In the word",
  kind: "menu",
  choices: [
    ["any", "Anywhere"],
    ["start", "At the start"],
    ["end", "At the end"],
    ["whole", "As the whole word"],
  ],
};

function lengths({ shortest, longest }: Info): Child[] {
  if (!shortest) return [emptyLanguage()];
  const entry = ({ length, text }: Word) => [h("strong", {}, grouped(length)), " ", word(text)];
  return [
    facts(
      ["Shortest", ...entry(shortest)],
      ["Longest", ...(longest ? entry(longest) : [h("strong", {}, "∞"), " There is no bound."])],
    ),
  ];
}

function wordCount(count: string | null, isNarrowed: boolean): Child[] {
  const which = isNarrowed ? " within the conditions" : "";
  if (count === null) return [headline("∞", `infinitely many words${which}`)];
  const noun = plural(count, "word") + which;
  if (count.length <= MAX_HEADLINE_DIGITS) return [headline(grouped(count), noun)];
  // The digits are cut and not rounded, so the power is always right.
  const power = String(count.length - 1).replace(/\d/g, (digit) => POWERS.charAt(Number(digit)));
  return [
    headline(`≈ ${count.charAt(0)}.${count.slice(1, 3)} × 10${power}`, `${noun}, or exactly:`),
    scroller("The number of words", h("p", { class: "digits" }, count)),
  ];
}

function wordList(words: Word[], hasMore = false): HTMLElement {
  if (words.length === 0) return note("There is none.");
  const items = words.map(({ text }) => h("li", {}, word(text), " "));
  return h("ul", { class: hasMore ? "words more" : "words" }, ...items);
}

function longestRun(answer: Answers["max-run"], unit: string): Child[] {
  if (!answer.unbounded && answer.run === null) return [note("No word qualifies.")];
  const run = answer.run === null ? "∞" : grouped(answer.run);
  return [
    facts(
      ["Run", h("strong", {}, run), " × ", word(unit)],
      answer.unbounded
        ? ["Pump", answer.pump ? pump(answer.pump) : word(null)]
        : ["Witness", word(answer.witness)],
    ),
    answer.unbounded && note("Each further round of the loop makes the run longer."),
  ];
}

async function answer(session: Session): Promise<void> {
  const { values } = session;
  const conditions = values.options(...CONDITIONS);
  const askWords = (more: Options) =>
    session.ask(about(values, "words", { ...more, ...conditions }));

  const info = await session.ask(about(values, "info"));
  const isNarrowed = Object.keys(conditions).length > 0;
  const unconditional = (title: string) =>
    isNarrowed ? `${title}, without the conditions` : title;
  await session.addPart(unconditional("Lengths"), () => Promise.resolve(lengths(info)));

  // Each stays unknown if its question fails.
  const known: { count?: string | null; first?: Word } = {};
  await session.addPart("Count", async () => {
    const { count } = await session.ask(about(values, "count", conditions));
    known.count = count;
    return wordCount(count, isNarrowed);
  });
  await session.addPart("First words", async () => {
    const words = await askWords({ limit: String(FIRST_WORDS) });
    known.first = words[0];
    const hasMore = words.length === FIRST_WORDS && known.count !== String(FIRST_WORDS);
    return [wordList(words, hasMore), alphabetPointer(session, words)];
  });

  // Sampling is built on counting, and would only fail in the same way.
  const { count, first } = known;
  if (count !== undefined && first) {
    await session.addPart("A random sample", async () => {
      const draws = { sample: String(SAMPLE_SIZE), seed: values.get("seed") || DEFAULT_SEED };
      if (count !== null) return [wordList(await askWords(draws))];
      const bound = String(BigInt(first.length) + SAMPLED_LENGTHS);
      const words = await askWords({ ...draws, "max-length": bound });
      return [wordList(words), note(`Drawn from the words of up to ${grouped(bound)} characters.`)];
    });
  }

  const unit = values.get("run");
  if (!unit) return;
  await session.addPart(unconditional("Longest run"), async () => {
    const question = about(values, "max-run", values.options(RUN_AT), unit);
    return longestRun(await session.ask(question), unit);
  });
}

export const languageView: View = {
  lead: "The words that a pattern matches whole: how long, how many, and which.",
  main: [PATTERN, ...READING, { name: "run", label: "Longest run of", kind: "short" }, RUN_AT],
  options: [
    ...CONDITIONS,
    { name: "seed", label: "Seed of the sample", kind: "number", placeholder: DEFAULT_SEED },
    ...LANGUAGE_OPTIONS,
    LIST,
  ],
  examples: [
    ["Times of day", { pattern: "([01]\\d|2[0-3]):[0-5]\\d", run: "2" }],
    ["Bit stuffing", { pattern: "(0|10|110|1110|11110|111110)*", run: "1" }],
    ["A pump", { pattern: "c(ab)*a", run: "ba" }],
    ["Passwords", { pattern: "(?=.*\\d)(?=.*[a-z])[a-z\\d]{8}", run: "a" }],
  ],
  answer,
};
