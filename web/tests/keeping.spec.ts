// What the user has made or opened is not lost.

import { utimesSync } from "node:fs";
import { deflateRawSync, gzipSync } from "node:zlib";

import { expect } from "@playwright/test";

import { drawer, type Playground, type State, test } from "./support/playground";

async function expectTheCommandsFiles(playground: Playground): Promise<string> {
  const [line] = await playground.commands();
  const rows = await playground.saved("Save TSV");
  expect(rows, line).toBe(playground.run(line).stdout);
  expect(await playground.saved("Save BED"), line).toBe(playground.run(line, "--bed").stdout);
  return rows;
}

test("all results are saved as the command prints them", async ({ playground, page }) => {
  const genome = `>chr1 x\n${drawer(2)("ACGT", 60_000)}\n>é\\2\nACGTTACA\n`;
  await playground.open({ pattern: "ACN", dna: "1", mismatches: "1", report: "all" });
  await playground.chooseFile("a genome.fa", genome);
  const rows = await expectTheCommandsFiles(playground);
  expect(rows.split("\n").length).toBeGreaterThan(10_000);

  const states: State[] = [
    { pattern: "(?s).+", text: `\\\t\u202e\u0007${"я".repeat(300)}\n` },
    { pattern: "b+", text: "abb\n\nb", records: "lines", report: "each" },
    { pattern: "one\ta+\nb+\nc", text: "aabbb", list: "1", separately: "1" },
    { pattern: "(CAG)+", text: "TTCAGCAGCTGCAGCAGCAGTT", dna: "1", penalty: "2" },
  ];
  for (const state of states) {
    await playground.open(state);
    await expectTheCommandsFiles(playground);
  }

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await playground.open({ pattern: "a+", text: "a".repeat(500) });
  await playground.button("Copy TSV").click();
  await expect(playground.answer).toContainText("Copied");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(`500\t0\t500\t${"a".repeat(500)}\n`);
});

function bgzipBlock(text: string): Buffer {
  const data = deflateRawSync(text);
  const header = Buffer.from("1f8b08040000000000ff0600424302000000", "hex");
  header.writeUInt16LE(header.length + data.length + 7, 16);
  return Buffer.concat([header, data, gzipSync(text).subarray(-8)]);
}

test("gzip files of many members are read, by slices", async ({ playground, page }) => {
  await page.context().route(/core-worker/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      body: `delete Blob.prototype.stream;${await response.text()}`,
    });
  });
  const parts = [">x\nTTCAGC", "AGCA", "", "GCAGTT\n"];
  const blocks = parts.map(bgzipBlock);
  const members = parts.map((part) => gzipSync(part));
  // A stored member is longer than a slice, and than the buffer that it is unpacked into.
  const long = gzipSync(`>long\n${"ACGTTGCA\n".repeat(1_900_000)}`, { level: 0 });
  await playground.open({ pattern: "(CAG)+" });
  const files: [parts: Buffer[], warnings: RegExp[]][] = [
    [[...blocks, bgzipBlock("")], []],
    [blocks, [/lacks bgzip's end marker/]],
    [[long, ...members, Buffer.alloc(100)], []],
  ];
  for (const [content, warnings] of files) {
    await playground.chooseFile("a.fa.gz", Buffer.concat(content));
    await expect(playground.headline).toHaveText("12");
    await expect(playground.warnings).toHaveText(warnings);
  }

  const altered = gzipSync(">x\nCAGCAG\n", { level: 0 });
  altered.write("T", altered.indexOf("CAG"));
  for (const last of [altered, altered.subarray(0, 18), Buffer.from("not gzip")]) {
    await playground.chooseFile("a.fa.gz", Buffer.concat([...members, last]));
    await expect(page.locator(".failure")).toContainText("damaged");
  }
});

test("a file that has changed is asked for again", async ({ playground, page }) => {
  await playground.open({ pattern: "a+" });
  await playground.chooseFile("a.txt", "aaa");
  // A browser tells a change by the file's time.
  utimesSync(`${playground.folder}/a.txt`, 0, 0);
  await playground.type("Pattern", "a*");
  await expect(page.locator(".failure")).toContainText("open it again");
});

test("the file outlasts a visit, and is asked for after a reload", async ({ playground, page }) => {
  await playground.open({ pattern: "\\d+", text: "typed 1" });
  await playground.chooseFile("notes.txt", "say 1001");
  await playground.visit("Compare");
  await playground.visit("Search");
  await expect(playground.headline).toHaveText("4");

  await page.reload();
  await expect(playground.answer).toContainText("Open ‘notes.txt’ again");
  await expect(playground.headline).toHaveCount(0);
  const chooser = page.waitForEvent("filechooser");
  await playground.button("Choose ‘notes.txt’…").click();
  await (await chooser).setFiles(`${playground.folder}/notes.txt`);
  await expect(playground.headline).toHaveText("4");
  await playground.button("Close the file").click();
  await expect(playground.field("Text")).toHaveValue("typed 1");
});

test("hidden fields keep their values", async ({ playground, page }) => {
  await playground.open({ view: "practicum", task: "13", pattern: "a*", u: "baa" });
  await playground.field("Task").selectOption("18");
  await playground.type("Letter x", "b");
  await playground.visit("Search");
  await playground.visit("Practicum");
  await page.reload();
  await playground.field("Task").selectOption("13");
  await expect(playground.field("Word u")).toHaveValue("baa");
  await playground.field("Task").selectOption("18");
  await expect(playground.field("Letter x")).toHaveValue("b");
});
