import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";

import { test } from "./support/playground";

const SETTINGS = [
  { name: "light", colorScheme: "light", width: 1280, height: 720 },
  { name: "phone", colorScheme: "dark", width: 360, height: 740 },
] as const;

// The screenshots are left in build/web-tests/, for people to look at.
for (const { name, colorScheme, ...viewport } of SETTINGS) {
  test(`every view is accessible: ${name}`, async ({ playground, page }, testInfo) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    const views = ["search", "language", "compare", "automaton", "audit", "practicum"];
    const states = [...views.map((view) => ({ view })), { view: "search", pattern: "a{2,1}" }];
    for (const [index, state] of states.entries()) {
      await playground.open(state);
      await expect(page.locator(".failure")).toHaveCount("pattern" in state ? 1 : 0);
      await page.screenshot({
        path: testInfo.outputPath(`${index}-${state.view}.png`),
        fullPage: true,
      });
      await page.getByText("Options", { exact: true }).click();
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect(width).toBeLessThanOrEqual(viewport.width);
      // The page has no frames, and the other mode opens a second page to join their results.
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
    }
  });
}

test("it works by keyboard alone", async ({ playground, page }) => {
  const tabTo = async (selector: string) => {
    const target = page.locator(`${selector}:focus`);
    for (let presses = 0; presses < 30 && (await target.count()) === 0; ++presses) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toHaveCount(1);
  };
  await playground.open({});
  await tabTo('nav a:text("Compare")');
  await page.keyboard.press("Enter");
  await expect(playground.headline).toHaveText("overlap");
  for (const [field, text] of Object.entries({ pattern: "a+", other: "A+" })) {
    await tabTo(`#field-${field}`);
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type(`${text}\n`);
  }
  await expect(playground.headline).toHaveText("disjoint");
  await tabTo("summary");
  await page.keyboard.press("Enter");
  await tabTo("input[type=checkbox]");
  await page.keyboard.press("Space");
  await expect(playground.headline).toHaveText("equal");
  expect(await playground.commands()).toEqual(["regmax compare a+ A+ --ignore-case"]);
});
