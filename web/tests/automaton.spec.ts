import { readFileSync } from "node:fs";

import { expect } from "@playwright/test";

import { type Playground, test } from "./support/playground";

async function expectTheCommandsDrawing(playground: Playground): Promise<void> {
  const [{ states, edges }] = await playground.commandAnswers<{ states: number; edges: number }>();
  await expect(playground.headline).toHaveText(String(states));
  // The start arrow is an edge from a node of its own.
  await expect(playground.answer.locator("svg .node")).toHaveCount(states + 1);
  await expect(playground.answer.locator("svg .edge")).toHaveCount(edges + 1);
}

async function saved({ page }: Playground, name: string): Promise<string> {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name }).click();
  return readFileSync(await (await download).path(), "utf8");
}

test("automata agree with the command", async ({ playground }) => {
  await playground.eachExample("automaton", () => expectTheCommandsDrawing(playground));
  await playground.open({ view: "automaton", pattern: "(a|b)*a(a|b)(a|b)|a(a|b)*" });
  const sizes = new Set<string | null>();
  for (const choice of ["Minimal DFA", "DFA", "NFA", "With the dead state"]) {
    await playground.field(choice).check();
    await playground.settled();
    await expectTheCommandsDrawing(playground);
    sizes.add(await playground.headline.textContent());
  }
  expect(sizes.size).toBeGreaterThan(2);
});

test("SVG, DOT and DOA can be saved", async ({ playground }) => {
  await playground.open({ view: "automaton", pattern: "ab*", complete: "1", alphabet: "ab" });
  expect(await saved(playground, "Save SVG")).toMatch(/<svg[^]*>b<\/text>[^]*<\/svg>/);
  const files = [await saved(playground, "Save DOT"), await saved(playground, "Save DOA")];
  expect(files).toEqual((await playground.commands()).map((line) => playground.run(line).stdout));
});

test("an automaton too large to draw is still counted", async ({ playground }) => {
  await playground.open({ view: "automaton", pattern: "[ab]*a[ab]{9}" });
  await expect(playground.headline).toHaveText("1,024");
  await expect(playground.answer).toContainText("up to 500 edges");
});
