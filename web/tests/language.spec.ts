import { expect } from "@playwright/test";

import { grouped, type Playground, shown, type State, test } from "./support/playground";

interface Info {
  min_length: number;
  max_length: number | null;
  shortest: string;
  longest: string | null;
}

interface Run {
  run: number | null;
  witness: string | null;
  pump: { prefix: string; loop: string; suffix: string } | null;
}

async function expectTheCommandsLanguage(playground: Playground): Promise<void> {
  const [info] = await playground.commandAnswers<Info>(0);
  const [{ count }] = await playground.commandAnswers<{ count: string | null }>(1);
  const [{ run, witness, pump }] = await playground.commandAnswers<Run>(4);
  const { Run: runShown, ...facts } = await playground.facts();
  expect(facts).toEqual({
    Shortest: `${info.min_length} ${shown(info.shortest)}`,
    Longest:
      info.max_length === null
        ? "∞ There is no bound."
        : `${info.max_length} ${shown(info.longest)}`,
    ...(pump
      ? { Pump: `${pump.prefix}(${pump.loop})*${pump.suffix}` }
      : { Witness: shown(witness) }),
  });
  expect(runShown?.split(" ")[0]).toBe(String(run ?? "∞"));
  await expect(playground.headline).toHaveText(count === null ? "∞" : grouped(count));
  for (const [index, part] of ["First words", "A random sample"].entries()) {
    const words = await playground.commandAnswers<{ word: string }>(2 + index);
    const got = await playground.field(part).locator(".word").allTextContents();
    expect(got).toEqual(words.map(({ word }) => shown(word)));
  }
}

test("languages agree with the command", async ({ playground }) => {
  await playground.eachExample("language", () => expectTheCommandsLanguage(playground));
  const cases: State[] = [
    { pattern: "[a-z]{20}", run: "q", at: "start", seed: "18446744073709551615" },
    { pattern: "[ab]*", run: "a", "min-length": "2", "max-length": "5", and: "a.*", not: ".*bb.*" },
    { pattern: "ab", run: "-", unanchored: "1", alphabet: "ab-" },
  ];
  for (const state of cases) {
    await playground.open({ view: "language", ...state });
    await expectTheCommandsLanguage(playground);
  }
});

test("an empty language, and a count of many digits", async ({ playground }) => {
  await playground.open({ view: "language", pattern: "a$b" });
  await expect(playground.answer).toContainText("The language is empty");
  await expect(playground.headline).toHaveText("0");
  await playground.type("Pattern", "[a-z]{100}");
  await expect(playground.answer.locator(".digits")).toHaveText(String(26n ** 100n));
});

interface Comparison {
  relation: string;
  only_left: string | null;
  only_right: string | null;
  both: string | null;
}

test("comparisons agree with the command", async ({ playground }) => {
  const relations = new Set<string>();
  const check = async () => {
    const [{ relation, only_left, both, only_right }] =
      await playground.commandAnswers<Comparison>();
    relations.add(relation);
    await expect(playground.headline).toHaveText(relation);
    const parts = [only_left, both, only_right];
    expect(Object.values(await playground.facts())).toEqual(parts.map(shown));
    const inDiagram = await playground.answer.locator(".venn .witness").allTextContents();
    expect(inDiagram).toEqual(parts.filter((word) => word !== null).map(shown));
  };
  await playground.eachExample("compare", check);
  await playground.open({ view: "compare", pattern: "-*", other: "-+" });
  await check();
  expect(relations.size).toBe(5);
});
