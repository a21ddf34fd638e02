import { gzipSync } from "node:zlib";

import { expect } from "@playwright/test";

import { type State, test } from "./support/playground";

const EXPLODES = "[ab]*a[ab]{40}";

test("at most 700 kB are loaded before the first answer", async ({ playground }) => {
  await playground.open({});
  await expect(playground.headline).toHaveText("19");
  const { sent } = playground.site;
  const size = sent.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
  console.log(`${size} bytes, gzipped, before the first answer`);
  expect(size).toBeLessThanOrEqual(700_000);

  for (const view of ["language", "compare", "practicum"]) await playground.open({ view });
  const hasGraphviz = () => sent.some(({ path }) => path.includes("graphviz"));
  expect(hasGraphviz()).toBe(false);
  await playground.open({ view: "automaton" });
  expect(hasGraphviz()).toBe(true);
});

test("the whole state is in the link", async ({ playground, page }) => {
  await playground.open({});
  await playground.type("Pattern", "é+&#%");
  await playground.type("Text", "a+b\nÉé&#%");
  await page.getByText("Options").click();
  await playground.field("Ignore case").check();
  await playground.field("The piece lies").selectOption("end");
  await expect(playground.headline).toHaveText("5");
  await playground.settled();
  const commands = await playground.commands();

  await page.reload();
  await expect(playground.headline).toHaveText("5");
  expect(await playground.commands()).toEqual(commands);

  await page.getByRole("link", { name: "Compare" }).click();
  await expect(playground.headline).toHaveText("overlap");
  await page.getByRole("link", { name: "Search" }).click();
  await expect(playground.headline).toHaveText("5");
  await page.goBack();
  await expect(playground.headline).toHaveText("overlap");

  await playground.type("Pattern A", "");
  await playground.type("Pattern B", "");
  await page.reload();
  await expect(playground.headline).toHaveText("equal");
});

test("an error underlines its place, and the next question works", async ({ playground, page }) => {
  await playground.open({ view: "compare", pattern: "a", other: "я😀(a)\\1" });
  await expect(playground.answer).toContainText("backreference");
  await expect(page.locator("mark.error")).toHaveText("\\1");
  await expect(playground.field("Pattern B")).toHaveAttribute("aria-invalid", "true");
  await playground.type("Pattern B", "a|b");
  await expect(playground.headline).toHaveText("subset");
  await expect(page.locator("mark.error")).toHaveCount(0);

  await playground.open({ pattern: "a", at: "middle" });
  await expect(playground.answer).toContainText("'middle', and not one of any, start");
  await playground.open({ pattern: "a", mismatches: "-1" });
  await expect(playground.answer).toContainText("needs a whole number");
  await playground.go({ view: "nothing" });
  await expect(playground.answer).toContainText("no view 'nothing'");
});

test("a question that explodes is stopped, typed over, or ends", async ({ playground, page }) => {
  const stop = page.getByRole("button", { name: "Stop" });
  await playground.open({ view: "automaton", pattern: "a" });
  await playground.field("Pattern").fill(EXPLODES);
  await stop.press("Enter");
  await expect(playground.answer).toContainText("Stopped");
  await expect(playground.button("Run again")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(stop).toBeFocused();
  await expect(playground.answer).toHaveAttribute("aria-busy", "true");
  await page.keyboard.press("Enter");
  await playground.settled();
  await playground.type("Pattern", "ab");
  await expect(playground.headline).toHaveText("3");

  await playground.field("Pattern").fill(EXPLODES);
  await stop.waitFor();
  await playground.type("Pattern", "abc");
  await expect(playground.headline).toHaveText("4");

  await playground.open({ view: "automaton", pattern: EXPLODES, "max-memory": "16M" });
  await expect(playground.answer).toContainText("memory limit of 16 MiB");
  await playground.field("NFA").check();
  await expect(playground.headline).toHaveText("42");
});

test("users' text stays text", async ({ playground, page }) => {
  const markup = `<b id="x">&amp;'</b>`;
  const states: State[] = [
    { pattern: markup, text: markup },
    { pattern: markup, text: `>${markup}\nA`, records: "fasta", report: "each" },
    { view: "language", pattern: markup, run: markup },
    { view: "compare", pattern: markup, other: "<b>" },
    { view: "practicum", pattern: markup, x: "a", k: "1", l: "0" },
    { view: "automaton", pattern: markup },
  ];
  for (const state of states) {
    await playground.open(state);
    await expect(playground.answer).toContainText("<");
    await expect(page.locator("b, #x")).toHaveCount(0);
  }
  const labels = await page.locator("svg .edge text").allTextContents();
  expect(labels.join("")).toBe(markup.replace(" ", "[ ]"));
});
