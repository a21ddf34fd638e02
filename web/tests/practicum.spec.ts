import { expect } from "@playwright/test";

import { type Playground, shown, test } from "./support/playground";

interface Answer {
  answer: string;
  witness: string | null;
  working: { columns: string[]; rows: string[][]; conclusion: string };
}

async function expectTheCommandsAnswer(playground: Playground): Promise<void> {
  const [{ answer, witness, working }] = await playground.commandAnswers<Answer>();
  expect(await playground.headline.textContent()).toBe(answer);
  expect(await playground.facts()).toEqual(witness === null ? {} : { Witness: shown(witness) });
  expect(await playground.table()).toEqual([working.columns, ...working.rows]);
  expect(await playground.answer.textContent()).toContain(working.conclusion);
}

test("all twenty tasks agree with the command", async ({ playground }) => {
  await playground.eachExample("practicum", () => expectTheCommandsAnswer(playground));
  const fields = { pattern: "ab + c. aa.*b. + c*.", x: "a", k: "3", l: "2", u: "cbaabcc" };
  await playground.open({ view: "practicum", ...fields });
  await expect(playground.field("Task").locator("option")).toHaveCount(20);
  for (let task = 1; task <= 20; ++task) {
    await playground.field("Task").selectOption(String(task));
    await playground.settled();
    await expectTheCommandsAnswer(playground);
  }
  await playground.open({ view: "practicum", task: "9", pattern: "a", x: "b", k: "1", none: "0" });
  await expectTheCommandsAnswer(playground);
});

test("the pattern's last symbol is never taken for an empty word", async ({ playground }) => {
  await playground.open({ view: "practicum", task: "13", pattern: "a b + *" });
  await expect(playground.headline).toHaveText("0");
  await playground.open({ view: "practicum", task: "13", pattern: "a*", u: "a a" });
  await expect(playground.answer).toContainText("needs one value for u");
});

test("a fault is marked in its field", async ({ playground, page }) => {
  await playground.open({ view: "practicum", task: "4", pattern: "a∗", x: "a", k: "1z" });
  await expect(page.locator("mark.error")).toHaveText("1z");
  await playground.open({ view: "practicum", task: "18", pattern: "  a+b", x: "a" });
  await expect(page.locator("mark.error")).toHaveText("+");
  await expect(playground.answer).toContainText("if α is infix");
  await playground.type("Letter x", "");
  await expect(playground.answer).toContainText("needs one value for x");
});

test("an input too large to explain still has its answer", async ({ playground }) => {
  await playground.open({ view: "practicum", task: "13", pattern: "a*", u: "a".repeat(100) });
  await expect(playground.headline).toHaveText("100");
  await expect(playground.field("Working").locator(".failure")).toBeVisible();
});
