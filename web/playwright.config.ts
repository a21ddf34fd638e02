import { defineConfig } from "@playwright/test";

// Run it through scripts/web, which builds the site and sets $CHROMIUM, $FIREFOX and $REGMAX.
export default defineConfig({
  testDir: "tests",
  outputDir: "../build/web-tests",
  reporter: "list",
  fullyParallel: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-gpu"] },
  },
  projects: [
    { name: "test", testMatch: "*.spec.ts" },
    { name: "speed", testMatch: "speed.ts", timeout: 600_000 },
  ],
});
