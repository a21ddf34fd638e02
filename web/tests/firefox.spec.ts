// One question for each view, in Firefox as Debian ships it. Playwright's usual driver needs a
// patched Firefox, so this goes through WebDriver BiDi.

import { gzipSync } from "node:zlib";

import { expect } from "@playwright/test";

import { type State, test as base } from "./support/playground";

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
  // Over BiDi, Playwright never sees the end of a navigation within one document.
  const open = async (state: State) => {
    await page.goto("about:blank");
    await playground.open(state);
  };
  const headlines = {
    search: "19",
    language: "1,440",
    compare: "overlap",
    audit: "2",
    practicum: "2",
  };
  for (const [view, headline] of Object.entries(headlines)) {
    await open({ view });
    await expect(playground.headline).toHaveText(headline);
  }
  await open({ view: "automaton" });
  await expect(playground.answer.locator("svg .node")).toHaveCount(5);

  await open({ pattern: "\\d+" });
  await playground.chooseFile("a.gz", Buffer.concat([gzipSync("a 10"), gzipSync("01\n")]));
  await expect(playground.headline).toHaveText("4");
});
