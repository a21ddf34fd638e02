// What matters is on the screen.

import { expect, type Locator } from "@playwright/test";

import { test } from "./support/playground";

const PROJECTOR = { width: 1280, height: 720 };
const PHONE = { width: 390, height: 664 };

/** Whether an element lies wholly within the sides of the box that scrolls it. */
function isInItsBox(element: Locator): Promise<boolean> {
  return element.evaluate((inner) => {
    const box = inner.closest(".scroller")?.getBoundingClientRect();
    const { left, right } = inner.getBoundingClientRect();
    return box !== undefined && left >= box.left - 1 && right <= box.right + 1;
  });
}

test("the matched text and the deciding column are in their boxes", async ({
  playground,
  page,
}) => {
  for (const viewport of [{ width: 1920, height: 1080 }, PROJECTOR, PHONE]) {
    await page.setViewportSize(viewport);
    const text = `>gi|556503834|ref|NC_000913.3|\n${"GTGCCAGCAGCCGCGGTAA".repeat(3)}`;
    const primer = { pattern: "GTGYCAGCMGCCGCGGTAA", dna: "1", mismatches: "2" };
    await playground.open({ ...primer, text, report: "all" });
    expect(await isInItsBox(page.locator("td .word").first())).toBe(true);
    if (viewport !== PHONE) expect(await isInItsBox(page.locator("td").last())).toBe(true);

    for (const task of ["4", "17"]) {
      const fields = { pattern: "ab+c.aba.*.bac.+.+*", x: "a", k: "3", u: "babcacab" };
      await playground.open({ view: "practicum", task, ...fields });
      expect(await isInItsBox(page.locator("td").last()), task).toBe(true);
    }
  }
});

test("a match far down in the text is scrolled to", async ({ playground, page }) => {
  const text = `${"no\n".repeat(30)}1001\n${"no\n".repeat(30)}`;
  await playground.open({ pattern: "\\d+", text });
  await expect(page.locator("mark.longest")).toBeInViewport({ ratio: 0.9 });
  await playground.type("Text", `${"no\n".repeat(90)}7\n${"no\n".repeat(30)}`);
  await expect(page.locator("mark.longest")).toBeInViewport({ ratio: 0.9 });
});

test("a link with options shows the whole automaton", async ({ playground, page }) => {
  const state = { pattern: "(a+b)*a(a+b)(a+b)", syntax: "textbook", alphabet: "ab" };
  await playground.open({ view: "automaton", ...state, "ignore-case": "1", "max-memory": "256M" });
  await expect(playground.answer.locator("svg")).toBeInViewport({ ratio: 1 });
  await expect(page.locator("summary")).toContainText("Memory limit: 256 MiB · Ignore case");
});

test("a menu of options shows all of its choice", async ({ playground }) => {
  await playground.open({ pattern: "a", text: "a", report: "all", of: "factor" });
  for (const label of ["Report", "The piece is"]) {
    const menu = playground.field(label);
    const width = (await menu.boundingBox())?.width;
    const needed = await menu.evaluate((select) => {
      select.style.cssText = "width: auto; field-sizing: content";
      return select.getBoundingClientRect().width;
    });
    expect(width, label).toBeGreaterThanOrEqual(needed);
  }
});

test("on a phone the answer starts on the first screen", async ({ playground, page }) => {
  await page.setViewportSize(PHONE);
  for (const view of ["search", "language", "compare", "automaton", "audit", "practicum"]) {
    await playground.eachExample(view, () =>
      expect(playground.answer.locator("strong").first(), page.url()).toBeInViewport({ ratio: 1 }),
    );
  }
});

test("on a phone no number is broken", async ({ playground, page }) => {
  await page.setViewportSize(PHONE);
  const lineCounts = (selector: string) =>
    page.locator(selector).evaluateAll((all) =>
      all
        .filter((element) => /^[\d,]+$/.test(element.textContent))
        .map((element) => {
          const range = new Range();
          range.selectNodeContents(element);
          return range.getClientRects().length;
        }),
    );
  await playground.open({ pattern: "GAATTC", dna: "1", mismatches: "1" });
  await playground.chooseFile("a.fa", `>NC_000913.3\n${"A".repeat(1_200_000)}GAATTC`);
  expect(await lineCounts("#answer dd")).toEqual([1, 1, 1]);
  for (const pattern of ["[a-z]{8}", "[a-z]{12}", "[a-z]{20}"]) {
    await playground.open({ view: "language", pattern });
    expect(await lineCounts(".headline strong"), pattern).toEqual([1]);
  }
});

test("the page says what it is, and what its figures mean", async ({ playground, page }) => {
  await playground.open({});
  await expect(page.locator("h1")).toContainText("regular expressions");
  await expect(playground.answer).toContainText("Positions count from 0");

  await playground.open({ view: "language", pattern: "[a-z]{100}" });
  await expect(playground.headline).toHaveText("≈ 3.14 × 10¹⁴¹");
  await playground.type("Pattern", "..");
  await playground.button("List the letters in “Alphabet”").click();
  await page.keyboard.type("ab");
  await expect(playground.headline).toHaveText("4");
  await expect(playground.answer).not.toContainText("control characters");
});
