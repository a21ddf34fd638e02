import { readFileSync } from "node:fs";

import { expect } from "@playwright/test";

import { test } from "./support/playground";

/** A link that a release made, the headline of its answer, and other texts in that answer. */
interface Recorded {
  link: string;
  headline: string;
  shows: string[];
}

test("the links of 0.2 open on the same answers", async ({ playground, page }) => {
  const file = new URL("../../tests/compat/links_0_2.jsonl", import.meta.url);
  for (const line of readFileSync(file, "utf8").trimEnd().split("\n")) {
    const { link, headline, shows } = JSON.parse(line) as Recorded;
    // The last link's answer must not pass for this one's.
    await page.evaluate(() => document.querySelector("main")?.replaceChildren());
    await page.goto(playground.site.url + link);
    await playground.settled();
    await expect(page.locator(".failure"), link).toHaveCount(0);
    await expect(playground.headline.first(), link).toHaveText(headline);
    for (const text of shows) await expect(playground.answer, link).toContainText(text);
  }
});
