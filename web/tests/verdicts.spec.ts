// Questions on which a correct answer could still mislead.

import { spawnSync } from "node:child_process";

import { expect } from "@playwright/test";

import { type State, test } from "./support/playground";

test("the syntax and alphabet are in sight, and carried along", async ({ playground }) => {
  await playground.open({ view: "language", pattern: "(1+0)1" });
  await playground.visit("Compare");
  await playground.type("Pattern A", "(0+1)*00");
  await playground.type("Pattern B", "(1+0)*00");
  await playground.field("Syntax").selectOption("textbook");
  await playground.type("Alphabet", "01");
  await expect(playground.headline).toHaveText("equal");

  // A view that shows an example takes the pattern too, and any other keeps its own.
  const patterns = { Automaton: "(0+1)*00", Search: "(0+1)*00", Language: "(1+0)1" };
  for (const [view, pattern] of Object.entries(patterns)) {
    await playground.visit(view);
    await expect(playground.field("Syntax")).toBeInViewport();
    await expect(playground.field("Syntax")).toHaveValue("textbook");
    await expect(playground.field("Alphabet")).toHaveValue("01");
    await expect(playground.field("Pattern")).toHaveValue(pattern);
  }
  await expect(playground.headline).toHaveText("2");
});

test("a warning stands above the answer, with its remedy", async ({ playground, page }) => {
  const state = { view: "compare", pattern: "(0+1)*00", other: "(0+1)*0", syntax: "textbook" };
  await playground.open(state);
  await expect(playground.warnings).toContainText("“Alphabet: 01”");
  await expect(playground.warnings).not.toContainText("--");
  const warning = await playground.warnings.boundingBox();
  expect(warning?.y).toBeLessThan((await playground.headline.boundingBox())?.y ?? 0);
  await expect(playground.answer).toContainText("The language of A is empty");
  await expect(playground.answer).toContainText("The language of B is empty");

  await playground.button("Set “Alphabet” to 01").click();
  await expect(playground.headline).toHaveText("subset");
  await expect(playground.warnings).toHaveCount(0);
  await expect(playground.answer).toBeFocused();
  await expect(playground.answer).not.toContainText("empty");
  await page.goBack();
  await expect(playground.headline).toHaveText("equal");

  await playground.open({ view: "compare", pattern: "(0+1)*00", other: "(1+0)*00" });
  await playground.button("Set “Syntax” to Textbook and set “Alphabet” to 01").click();
  await expect(playground.headline).toHaveText("equal");

  await playground.open({ pattern: "GAATTY", text: "ACGTGAATTCACGT" });
  await playground.button("Turn on “DNA, with IUPAC codes”").click();
  await expect(playground.headline).toHaveText("6");

  await playground.open({ view: "automaton", pattern: "[ab]*a[ab]{40}", "max-memory": "16M" });
  await expect(page.locator(".failure")).not.toContainText("--");
  await playground.button("Go to “Memory limit”").click();
  await expect(playground.field("Memory limit")).toBeFocused();
});

test("every view says when the language is empty", async ({ playground }) => {
  for (const view of ["search", "language", "automaton"]) {
    await playground.open({ view, pattern: "a&b", boolean: "1", text: "ab" });
    await expect(playground.answer).toContainText("The language is empty");
  }
  // This one has no word by itself, but is found in other texts.
  await playground.open({ pattern: "(?<=x)b", text: "ab" });
  await expect(playground.answer).not.toContainText("empty");
});

test("a part that ignores the conditions says so", async ({ playground }) => {
  await playground.open({ view: "language", pattern: "a{1,9}", run: "a", "max-length": "3" });
  await expect(playground.field("Longest run, without the conditions")).toContainText("9");
});

test("the word u is never joined to α", async ({ playground, page }) => {
  for (const u of ["b.", "b+", "*", "b∗", "b·", "(b)"]) {
    await playground.open({ view: "practicum", task: "13", pattern: "a", u });
    await expect(page.locator(".failure"), u).toContainText("only a, b and c");
    await expect(playground.field("Word u")).toHaveAttribute("aria-invalid", "true");
  }
  await playground.open({ view: "practicum", task: "13", pattern: "", u: "a" });
  await expect(page.locator(".failure")).toContainText("needs a pattern");
});

test("a + in a link is never silently a space", async ({ playground, page }) => {
  await playground.open("view=compare&pattern=(a+b)*&other=(a*b)*a*&syntax=textbook");
  await expect(playground.field("Pattern A")).toHaveValue("(a+b)*");
  await expect(playground.headline).toHaveText("equal");

  // Version 0.2 made this very link for the pattern "a b".
  await playground.open("view=language&pattern=a+b&syntax=textbook");
  await expect(playground.headline).toHaveText("1");
  await playground.button("Read it as +").click();
  await expect(playground.headline).toHaveText("2");

  // Its author has escaped one + and missed the other.
  await playground.open("view=compare&pattern=(a+b)*&other=(a*b%2Ba)*&syntax=textbook");
  await playground.button("Read it as +").click();
  await expect(playground.headline).toHaveText("equal");

  for (const link of ["view=search&pattern=a+b%2B&text=a+bb", "pattern=(a|b|%20)*&text=a+bb"]) {
    await playground.open(link);
    await expect(playground.headline).toHaveText("4");
    await expect(playground.warnings).toHaveCount(0);
  }
  await playground.type("Pattern", "a b");
  await page.reload();
  await expect(playground.headline).toHaveText("3");
  await expect(playground.warnings).toHaveCount(0);
});

test("a pasted sequence is one sequence, and the records are named", async ({ playground }) => {
  const lines = "TTCAGCAGCAGCAG\nCAGCAGCAGTT";
  for (const text of [lines, lines.replace("\n", " "), `>x\n${lines}`]) {
    await playground.open({ pattern: "(CAG)+", text, dna: "1" });
    await expect(playground.headline).toHaveText("21");
    await expect(playground.answer).toContainText("Read as FASTA");
    await expect(playground.page.locator("mark.longest")).toHaveText("CAGCAGCAGCAG CAGCAGCAG");
    expect(await playground.commandAnswers()).toMatchObject([{ length: 21, start: 2 }]);
  }

  // The line ends around a sequence are no part of it either.
  await playground.open({ pattern: "(CAG)+", text: "\nTTCAGCAG\n", dna: "1", at: "end" });
  expect(await playground.facts()).toMatchObject({ Start: "2", End: "8" });
  for (const text of ["MKN\nASAQ", ">p\nMKN\nASAQ"]) {
    await playground.open({ pattern: "N-{P}-[ST]", text, syntax: "prosite" });
    await expect(playground.answer.locator(".evidence")).toHaveText("NAS");
  }
  await playground.open({ pattern: "(CAG)+", text: `>x\n${lines}` });
  await playground.button("Read it as FASTA").click();
  await expect(playground.headline).toHaveText("21");

  const text = "ab\n1234\ncd";
  await playground.open({ pattern: "^\\d+$", text });
  await expect(playground.answer).toContainText("Read as one record");
  await playground.button("Read it by lines").click();
  await expect(playground.headline).toHaveText("4");
  await playground.open({ pattern: "^\\d+$", text: "" });
  await playground.chooseFile("a.txt", text);
  await expect(playground.answer).toContainText("Read by lines");
});

test("a shown command means the same in an interactive Bash", async ({ playground }) => {
  const states: State[] = [
    { pattern: "[^\\n]+", text: "a\n^a^bcd\n!!\n!a\tb" },
    { pattern: "^b+\n^c\t!\\w+", text: "bbb", list: "1" },
  ];
  for (const state of states) {
    await playground.open(state);
    const [line = ""] = await playground.commands();
    const { stdout } = spawnSync("bash", ["--norc", "-i"], {
      input: `regmax() { "$REGMAX" "$@"; }\n${line}\n`,
      env: { ...process.env, HISTFILE: "" },
      encoding: "utf8",
    });
    expect(stdout.split("\t")[0]).toBe(await playground.headline.textContent());
    expect(stdout).toBe(playground.run(line).stdout);
  }
});
