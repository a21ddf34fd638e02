import { expect } from "@playwright/test";

import { type Playground, type State, test } from "./support/playground";

async function expectTheCommandsDrawing(playground: Playground): Promise<void> {
  const [{ states, edges }] = await playground.commandAnswers<{ states: number; edges: number }>();
  await expect(playground.headline).toHaveText(String(states));
  if ((await playground.field("Show").inputValue()) !== "picture") {
    const [, line] = await playground.commands();
    expect(await playground.answer.locator("pre").textContent()).toBe(playground.run(line).stdout);
    return;
  }
  // The start arrow is an edge from a node of its own.
  await expect(playground.answer.locator("svg .node")).toHaveCount(states + 1);
  await expect(playground.answer.locator("svg .edge")).toHaveCount(edges + 1);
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
  for (const show of ["Table", "Working", "TikZ"]) {
    await playground.field("Show").selectOption(show);
    await playground.settled();
    await expectTheCommandsDrawing(playground);
  }
});

test("an automaton is saved in every format", async ({ playground }) => {
  await playground.open({ view: "automaton", pattern: "ab*", complete: "1", alphabet: "ab" });
  expect(await playground.saved("Save SVG")).toMatch(/<svg[^]*>b<\/text>[^]*<\/svg>/);
  const files: string[] = [];
  for (const name of ["DOT", "DOA", "JFLAP"]) files.push(await playground.saved(`Save ${name}`));
  expect(files).toEqual((await playground.commands()).map((line) => playground.run(line).stdout));
  const document = await playground.saved("Save TikZ");
  playground.run((await playground.commands()).at(-1));
  expect(document).toBe(playground.run("cat minimal.tex").stdout);
});

test("a JFLAP file may be dropped on any view", async ({ playground, page }) => {
  await playground.open({ view: "automaton", pattern: "ab{0,2}" });
  const file = await playground.saved("Save JFLAP");
  const answers: [State, string][] = [
    [{ pattern: "x", text: "babbb" }, "3"],
    [{ view: "language" }, "3"],
    [{ view: "compare", pattern: "x", other: "ab*" }, "subset"],
    [{ view: "automaton", pattern: "x" }, "4"],
    // These two take no automaton, and pass it to the Automaton view.
    [{ view: "audit" }, "4"],
    [{ view: "practicum" }, "4"],
  ];
  for (const [state, headline] of answers) {
    await playground.open(state);
    await playground.drop("homework.jff", file.replaceAll("\n", "\r\n"));
    await expect(page.locator("#field-pattern")).toHaveValue(file.trimEnd());
    await expect(playground.headline).toHaveText(headline);
  }
  await expect(playground.answer).toContainText("deterministic, not complete and minimal");

  await playground.open({ view: "compare", pattern: "a|ab|abb", other: "x" });
  await playground.drop("homework.jff", file, "#field-other");
  await expect(playground.headline).toHaveText("equal");
  expect(await playground.commandAnswers()).toMatchObject([{ relation: "equal" }]);
  await playground.drop("stack.jff", file.replace(">fa<", ">pda<"));
  await expect(page.locator(".failure")).toContainText("pda");
  await playground.drop("picture.png", "\x89PNG\0");
  await expect(playground.warnings).toContainText("'picture.png' is not text");
});

test("an automaton too large to draw is still counted", async ({ playground }) => {
  await playground.open({ view: "automaton", pattern: "[ab]*a[ab]{9}" });
  await expect(playground.headline).toHaveText("1,024");
  await expect(playground.answer).toContainText("up to 500 edges");
});

test("saving leaves the drawing alone, and shows one error", async ({ playground, page }) => {
  // Graphviz is held back, so that the picture is still being drawn.
  let release: () => void = () => undefined;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.context().route(/graphviz/, (route) => held.then(() => route.continue()));
  await playground.go({ view: "automaton", pattern: "ab*" });
  expect(await playground.saved("Save DOA")).toContain("DOA: v1");
  release();
  await expect(playground.answer.locator("svg .node")).toHaveCount(3);

  // DOA has no way to write a class of all letters.
  await playground.open({ view: "automaton", pattern: "." });
  for (let click = 0; click < 3; ++click) {
    await playground.button("Save DOA").click();
    await expect(page.locator(".failure")).toBeInViewport({ ratio: 1 });
  }
  await expect(playground.answer.locator("svg")).toBeVisible();
});
