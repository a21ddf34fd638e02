import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect, type Locator, type Page, test as base } from "@playwright/test";

import { serveSite, type Site } from "./server";

export type State = Record<string, string>;

/** The page, and the command to check it against. */
export class Playground {
  readonly answer: Locator;
  readonly headline: Locator;
  readonly warnings: Locator;

  constructor(
    readonly page: Page,
    readonly site: Site,
    /** Where the command runs. */
    readonly folder: string,
  ) {
    this.answer = page.locator("#answer");
    this.headline = this.answer.locator(".headline strong");
    this.warnings = page.locator(".warning");
    mkdirSync(folder, { recursive: true });
  }

  /** Follows a link, without waiting for the answer. A string is its fragment, as it stands. */
  async go(link: State | string): Promise<void> {
    await this.#clear();
    const fragment = typeof link === "string" ? link : new URLSearchParams(link).toString();
    const url = `${this.site.url}#${fragment}`;
    await (url === this.page.url() ? this.page.reload() : this.page.goto(url));
  }

  async open(link: State | string): Promise<void> {
    await this.go(link);
    await this.settled();
  }

  /** Goes to a view by its tab. */
  async visit(title: string): Promise<void> {
    await this.#clear();
    await this.page.getByRole("navigation").getByRole("link", { name: title }).click();
    await this.settled();
  }

  // The last view's answer must not pass for the next one's.
  #clear(): Promise<void> {
    return this.page.evaluate(() => document.querySelector("main")?.replaceChildren());
  }

  async settled(): Promise<void> {
    await this.page.locator('#answer[aria-busy="false"]').waitFor();
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** The file that a button saves. */
  async saved(name: string): Promise<string> {
    const download = this.page.waitForEvent("download");
    await this.button(name).click();
    return readFileSync(await (await download).path(), "utf8");
  }

  async drop(name: string, content: string, selector = "main"): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      ({ name, content }) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], name));
        return transfer;
      },
      { name, content },
    );
    await this.page.dispatchEvent(selector, "drop", { dataTransfer });
  }

  async type(label: string, text: string): Promise<void> {
    await this.field(label).fill(text);
    await this.settled();
  }

  async chooseFile(name: string, content: string | Buffer): Promise<void> {
    writeFileSync(join(this.folder, name), content);
    await this.page.locator("input[type=file]").setInputFiles(join(this.folder, name));
    await this.settled();
  }

  /** The answer's named values. */
  facts(): Promise<State> {
    return this.answer.locator("dt").evaluateAll((terms) => {
      const pairs = terms.map((term) => [term.textContent, term.nextSibling?.textContent]);
      return Object.fromEntries(pairs) as State;
    });
  }

  /** The answer's table, with its headings first. */
  table(): Promise<string[][]> {
    return this.answer
      .locator("tr")
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
  }

  commands(): Promise<string[]> {
    return this.page.locator("#command code").allTextContents();
  }

  /** Runs a command line in Bash, with `flag` added to the call of regmax. */
  run(line: string | undefined, flag = ""): { stdout: string; stderr: string } {
    const script = `regmax() { "$REGMAX" "$1" ${flag} "\${@:2}"; }\n${line ?? "exit 2"}`;
    return spawnSync("bash", ["-c", script], {
      cwd: this.folder,
      encoding: "utf8",
      maxBuffer: 1e8,
    });
  }

  /** What the command that the page shows at `index` prints as JSON. */
  async commandAnswers<Answer>(index = 0): Promise<[Answer, ...Answer[]]> {
    const { stdout, stderr } = this.run((await this.commands())[index], "--json");
    expect(stderr).not.toMatch(/error|not found/);
    const lines = stdout.split("\n").filter(Boolean);
    return lines.map((line) => JSON.parse(line) as Answer) as [Answer, ...Answer[]];
  }

  /** Calls `check` on each example of a view. */
  async eachExample(view: string, check: () => Promise<void>): Promise<void> {
    await this.open({ view });
    const links = await this.page
      .locator(".examples a")
      .evaluateAll((all) => all.map((link) => (link as HTMLAnchorElement).hash.slice(1)));
    expect(links.length).toBeGreaterThan(1);
    for (const link of links) {
      await this.open(Object.fromEntries(new URLSearchParams(link)));
      await expect(this.page.locator(".failure, .warning")).toHaveCount(0);
      await check();
    }
  }
}

/** Every test also fails on a script error, and on a request that leaves the site's folder. */
export const test = base.extend<{ playground: Playground }>({
  async playground({ page }, use, { outputDir }) {
    const site = await serveSite();
    const faults: string[] = [];
    page.context().on("request", (request) => {
      const isOurs = request.url().startsWith(site.url) && request.method() === "GET";
      if (!isOurs && !request.url().startsWith("blob:")) faults.push(request.url());
    });
    page.on("pageerror", (error) => faults.push(error.message));
    // This is where the browser says that the page's policy has blocked something.
    page.on("console", (message) => {
      if (message.type() === "error") faults.push(message.text());
    });
    await use(new Playground(page, site, outputDir));
    site.close();
    expect(faults).toEqual([]);
  },
});

/** A word as the page shows it, if it is short and has no rare character. */
export function shown(word: string | null): string {
  if (word === null) return "none";
  return word.replaceAll("\n", "\\n").replaceAll("\t", "\\t").replaceAll("\r", "\\r") || "ε";
}

export function grouped(number: number | string): string {
  return BigInt(number).toLocaleString("en");
}

/** Gives `count` items of a list, the same ones for a seed. */
export function drawer(seed: number): (items: ArrayLike<string>, count?: number) => string {
  return (items, count = 1) => {
    let text = "";
    while (count-- > 0) {
      seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
      text += items[Math.floor((seed / 2 ** 32) * items.length)] ?? "";
    }
    return text;
  };
}
