// One question for each view, in Firefox as Debian ships it. Playwright's usual driver needs a
// patched Firefox, so this goes through WebDriver BiDi.

import { gzipSync } from "node:zlib";

import { expect } from "@playwright/test";

import { test as base } from "./support/playground";

const test = base.extend({
  browser: [
    async ({ playwright }, use) => {
      const browser = await playwright._bidiFirefox.launch({
        executablePath: process.env.FIREFOX,
        args: [],
      });
      await use(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],
});

test("every view answers in Firefox", async ({ playground, page }) => {
  expect(await page.evaluate(() => navigator.userAgent)).toContain("Firefox");
  const headlines = {
    search: "19",
    language: "1,440",
    compare: "overlap",
    audit: "2",
    practicum: "2",
  };
  for (const [view, headline] of Object.entries(headlines)) {
    await playground.open({ view });
    await expect(playground.headline).toHaveText(headline);
  }
  await playground.open({ view: "automaton" });
  await expect(playground.answer.locator("svg .node")).toHaveCount(5);

  await playground.open({ pattern: "\\d+" });
  await playground.chooseFile("a.gz", Buffer.concat([gzipSync("a 10"), gzipSync("01\n")]));
  await expect(playground.headline).toHaveText("4");
});
