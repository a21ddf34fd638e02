// The CPU time of searching a file in the page, beside that of the command on one thread.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect } from "@playwright/test";

import { drawer, grouped, type State, test } from "./support/playground";

const SIZE = 100_000_000;
const DIFFERENT_BYTES = 5_000_000;
const ROUNDS = 5;

const WORKLOADS: [name: string, file: string, state: State][] = [
  ["repeat", "dna.fa", { pattern: "(CAG)+" }],
  ["reading frame", "dna.fa", { pattern: "ATG((?!TAA|TAG|TGA)NNN)*(TAA|TAG|TGA)", dna: "1" }],
  ["word", "lines.txt", { pattern: "[a-z]+" }],
  ["phrase", "lines.txt", { pattern: "[a-z]+( [a-z]+)*\\." }],
  ["practicum", "abc.txt", { pattern: "((a|b)c|a(ba)*(b|ac))*" }],
];

function writeInputs(folder: string): void {
  const draw = drawer(1);
  const write = (name: string, head: string, width: number, letters: string, end: string) => {
    const lines = Array.from({ length: DIFFERENT_BYTES / width }, () => draw(letters, width) + end);
    writeFileSync(join(folder, name), head);
    writeFileSync(join(folder, name), Buffer.alloc(SIZE, lines.join("")), { flag: "a" });
  };
  mkdirSync(folder, { recursive: true });
  write("dna.fa", ">random\n", 80, "ACGT", "\n");
  write("lines.txt", "", 80, "abcdefghijklmnopqrstuvwxyz     .", "\n");
  write("abc.txt", "", 1000, "abc", "");
}

const median = (times: number[]) => times.toSorted((a, b) => a - b)[times.length >> 1] ?? NaN;

test("speed", async ({ playground, page, browser }) => {
  const devTools = await browser.newBrowserCDPSession();
  // Of all the browser's processes, since another one reads the file.
  const browserSeconds = async () => {
    const { processInfo } = await devTools.send("SystemInfo.getProcessInfo");
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  };
  // What the browser spends on handing the file's bytes to a script that does nothing with them.
  const readingSeconds = async (path: string) => {
    const picker = await page.evaluateHandle(() =>
      Object.assign(document.createElement("input"), { type: "file" }),
    );
    await page.evaluate((input) => document.body.append(input), picker);
    await picker.setInputFiles(path);
    const before = await browserSeconds();
    await picker.evaluate(async (input, size) => {
      const file = input.files?.[0] ?? new Blob();
      for (let at = 0; at < file.size; at += size) await file.slice(at, at + size).arrayBuffer();
      input.remove();
    }, 16 << 20);
    return (await browserSeconds()) - before;
  };
  writeInputs(playground.folder);
  console.log(
    "| Workload | Page | Its reading alone | Command | Page / command | Without reading |",
  );
  for (const [name, file, state] of WORKLOADS) {
    const inPage: number[] = [];
    const inReading: number[] = [];
    const inCommand: number[] = [];
    for (let round = 0; round < ROUNDS; ++round) {
      await playground.open(state);
      inReading.push(await readingSeconds(join(playground.folder, file)));
      const before = await browserSeconds();
      await page.locator("input[type=file]").setInputFiles(join(playground.folder, file));
      await playground.settled();
      inPage.push((await browserSeconds()) - before);

      const [line = ""] = await playground.commands();
      const { stdout, stderr } = playground.run(`TIMEFORMAT='%U %S'; time ${line}`, "-q -j1");
      await expect(playground.headline).toHaveText(grouped(stdout.trim()));
      const [user = NaN, system = NaN] = stderr.trim().split(/\s/).slice(-2).map(Number);
      inCommand.push(user + system);
    }
    const [slow, reading, fast] = [median(inPage), median(inReading), median(inCommand)];
    const times = [slow, reading, fast].map((seconds) => ((seconds * 1e9) / SIZE).toFixed(2));
    const ratios = [slow, slow - reading].map((seconds) => `${(seconds / fast).toFixed(1)}×`);
    console.log(`| ${[name, ...times, ...ratios].join(" | ")} |`);
  }
  rmSync(playground.folder, { recursive: true });
});
