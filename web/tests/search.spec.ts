import { gzipSync } from "node:zlib";

import { expect } from "@playwright/test";

import { drawer, grouped, type Playground, shown, type State, test } from "./support/playground";

interface Result {
  length: number | null;
  start: number | null;
  end: number | null;
  text: string | null;
  line: number | null;
  record: string | null;
  strand: string | null;
  mismatches: number | null;
  name: string | null;
  score?: number | null;
  edits?: number | null;
}

const GENBANK =
  "LOCUS       ONE                       14 bp    DNA     linear   UNK 01-JAN-1980\n" +
  "ORIGIN\n        1 ttttttttca aatt\n//\n";

function cellsOf(result: Result, hasMismatches: boolean): State {
  const number = (value?: number | null) => (typeof value === "number" ? grouped(value) : "");
  const cells = {
    Length: number(result.length) || "none",
    Start: number(result.start),
    End: number(result.end),
    Strand: result.strand ?? "",
    Mismatches: hasMismatches ? number(result.mismatches) : "",
    Name: result.name ?? "",
    Score: number(result.score),
    Edits: number(result.edits),
    Line: number(result.line),
    Sequence: result.record ?? "",
    Text: result.text === null ? "" : shown(result.text),
  };
  return withoutBlanks(Object.entries(cells));
}

function withoutBlanks(cells: [string, string | undefined][]): State {
  return Object.fromEntries(cells.filter(([, cell]) => cell)) as State;
}

async function expectTheCommandsAnswer(playground: Playground): Promise<void> {
  const [line = ""] = await playground.commands();
  const results = await playground.commandAnswers<Result>();
  const expected = results.map((result) => cellsOf(result, line.includes(" --mismatches ")));
  const headline = await playground.headline.allTextContents();
  if (/ --(all|top|each|separately)\b/.test(line)) {
    const [titles = [], ...rows] = await playground.table();
    const got = rows.map((row) => withoutBlanks(titles.map((title, i) => [title, row[i]])));
    expect([headline, got], line).toEqual([[grouped(results.length)], expected.slice(0, 200)]);
  } else if (results[0].length === null) {
    expect(headline, line).toEqual(["No match"]);
  } else {
    const Text = await playground.answer.locator(".evidence").textContent();
    expect({ Length: headline[0], Text, ...(await playground.facts()) }, line).toEqual(expected[0]);
  }
}

test("a link searches at once, and marks the matches", async ({ playground, page }) => {
  await page.goto(`${playground.site.url}#pattern=%5Cd%2B&text=2a1001`);
  await expect(playground.answer).toContainText("1001");
  await expect(playground.headline).toHaveText("4");
  await expect(page.locator("mark.longest")).toHaveText(["1001"]);
  await expect(page.locator("mark.other")).toHaveText(["2"]);

  await playground.type("Text", "я😀 12\n😀345 6");
  await expect(page.locator("mark.longest")).toHaveText(["345"]);
  await expect(page.locator("mark.other")).toHaveText(["12", "6"]);

  await playground.open({ pattern: "aba|bab?c+", text: "ababcc aba" });
  await expect(page.locator(".backdrop mark")).toHaveText(["a", "babcc", "aba"]);
  await playground.open({ pattern: "(CAG)+", text: ">x\nTTCAGC\nAGTT", records: "fasta" });
  expect(await page.locator("mark.longest").textContent()).toBe("CAGC\nAG");
});

test("each match is marked in its own record", async ({ playground, page }) => {
  const cases: [State, marks: string[]][] = [
    [{ records: "lines", text: "😀CA\r\nx\rCAA\n" }, ["😀", "x\n"]],
    [{ records: "fasta", text: ">x CA\nTTT\n>x\n;CA\nT C\nA\n>x\nTCA" }, ["T ", "\nT"]],
    [{ records: "fastq", text: "@r\nTCA\n+\n@CA\n@s\nGCA\n+\nCAC\n" }, ["\nT", "\nG"]],
    [{ records: "genbank", text: GENBANK.replace("ttca", "tgca"), "ignore-case": "1" }, ["tg"]],
  ];
  for (const [state, leads] of cases) {
    await playground.open({ pattern: "CA+", report: "all", ...state });
    const marks = await page
      .locator(".text .backdrop mark")
      .evaluateAll((all) =>
        all.map((mark) => [mark.previousSibling?.textContent?.slice(-2), mark.textContent]),
      );
    expect(marks).toEqual(leads.map((lead) => [lead, expect.stringMatching(/^C[A\s]*A$/i)]));
  }
});

test("the examples and options agree with the command", async ({ playground }) => {
  await playground.eachExample("search", () => expectTheCommandsAnswer(playground));
  const cases: State[] = [
    { pattern: "x", text: "abc" },
    { pattern: "x*", text: "" },
    { pattern: "$", text: "яя\n\nb", records: "lines", report: "each" },
    { pattern: "b+", text: "abb\r\nc\rbbb\n", records: "lines", report: "each" },
    { pattern: "\\w+", text: "да, нетъ no", unicode: "1", report: "top", top: "2" },
    { pattern: "A+", text: "aaa Aa a", "ignore-case": "1", "min-length": "2", report: "all" },
    { pattern: "ab+c.aba.*.bac.+.+*", text: "babc", syntax: "rpn", at: "end" },
    { pattern: "~(.*aa.*)", text: "abaababbaa", boolean: "1", alphabet: "ab" },
    { pattern: "\\w+", text: "é_é1", syntax: "python" },
    { pattern: "hello", text: "a ello b", of: "factor" },
    { pattern: "AAC", text: "GTTAAC", dna: "1", strand: "reverse" },
    { pattern: "C+", text: "@a b\nACC\n+\n@II\n@b\nC\nCC\n+\nI\nII", records: "fastq" },
    { pattern: "N-{P}-[ST]", text: "MKNPSANGTQ", syntax: "prosite" },
    { pattern: "a.c", text: "abc a.c", syntax: "literal" },
    { pattern: "CA+", text: GENBANK, records: "genbank", "ignore-case": "1", report: "each" },
    { pattern: "short\tab\nlong\tabc+\nz", text: "ab abcc", list: "1", report: "all" },
    { pattern: "-\tab\nlong\tabc+\nz", text: "abcc", list: "1", separately: "1" },
    { pattern: "colour", text: "a color, a clour", penalty: "1", "min-score": "4", report: "all" },
    { pattern: "-+", text: "--- --x" },
    { pattern: "['\"$`!\\\\ ]+", text: "$(exit 3) '\"`!\\ \t" },
    { pattern: "b+", text: "\u001b[31m'\\!\u202e\nbb" },
  ];
  for (const state of cases) {
    await playground.open(state);
    await expectTheCommandsAnswer(playground);
  }
});

test("files agree with the command", async ({ playground }) => {
  // Each is several chunks long, so that characters, line ends and records are cut.
  const draw = drawer(1);
  const many = (count: number, make: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => make(index)).join("");
  const words = ["a", "b", "я", "😀", "12", "3", " ", " ", "\t"];
  const lines = many(9000, () => draw(words, 40) + draw(["\n", "\r\n", "\r", "\n\n"]));
  const bases = (count: number) => many(count, () => `${draw("ACGTacgt", 60)}\r\n`);
  const fasta = `;note\n${many(3, (index) => `> chr${index} x\n${bases(6000)}`)}>empty\n`;
  const fastq = many(4000, (index) => `@r${index}\n${draw("ACGT", 50)}\n+\n${draw("@+I", 50)}\n`);
  const invalid = Buffer.from("\xff\x80a\xd1 12\xe2\x82 1234\xf0", "latin1");

  const cases: [name: string, content: string | Buffer, state: State][] = [
    ["a b.txt", lines, { pattern: "\\d+" }],
    ["-a.txt.gz", gzipSync(lines), { pattern: "[я😀]+", report: "top", top: "20" }],
    ["a.txt", lines, { pattern: "\\d{6,}", report: "all", records: "file" }],
    ["a.txt", lines, { pattern: "[ab]+", report: "all" }],
    ["a.txt", lines, { pattern: "abяab|😀3😀12b", report: "all", records: "file" }],
    ["wide.txt", Buffer.from(`\ufeff${lines}`, "utf16le"), { pattern: "я+", report: "each" }],
    ["marked.txt", "\ufeff123", { pattern: "^\\d+" }],
    ["old.txt", Buffer.from([0x20, 0xe4, 0xe0]), { pattern: "\\pL+", encoding: "windows-1251" }],
    ["invalid.txt", invalid, { pattern: "\\d+", report: "all" }],
    ["empty.txt", "", { pattern: "a*", report: "each" }],
    ["g.FA.gz", gzipSync(fasta), { pattern: "(CA)+", report: "each" }],
    ["genome", fasta, { pattern: "GAATTCAGG", dna: "1", mismatches: "1", report: "all" }],
    ["reads.fq", fastq, { pattern: "A+", dna: "1", report: "top" }],
  ];
  for (const [name, content, { encoding, ...state }] of cases) {
    await playground.open(state);
    await playground.chooseFile(name, content);
    if (encoding) {
      await playground.page.getByText("Options", { exact: true }).click();
      await playground.field("Encoding").selectOption(encoding);
      await playground.settled();
    }
    await expectTheCommandsAnswer(playground);
  }
});

test("a file may be dropped, and a bad one is named", async ({ playground, page }) => {
  await playground.open({ pattern: "\\d+", text: "1" });
  await playground.drop("notes.txt", "none\nsay 2a1001 now");
  await expect(page.locator(".excerpt")).toHaveText("say 2a1001 now");
  expect(await playground.facts()).toEqual({ Start: "6", End: "10", Line: "2" });

  const faults: [name: string, content: string | Buffer, message: string][] = [
    ["cut.gz", gzipSync("123".repeat(99)).subarray(0, 20), "damaged"],
    ["a.xz", Buffer.from("\xfd7zXZ\0\0", "latin1"), "compressed with xz"],
    ["wide.txt", Buffer.from("some 12345 text", "utf16le"), "looks like UTF-16LE"],
    ["a.fa", "ACGT\n>x\n", "not FASTA"],
    ["a.fq", "@x\nACGT\n+\nII", "truncated"],
  ];
  for (const [name, content, message] of faults) {
    await playground.chooseFile(name, content);
    await expect(page.locator(".failure")).toContainText(message);
  }
  await playground.chooseFile("old.txt", Buffer.from("\xe4\xe0 12", "latin1"));
  await expect(page.locator(".warning")).toContainText("not valid UTF-8");
  await playground.chooseFile("genome.txt", `>chr1\n${"ACGT".repeat(15)}\n`);
  await expect(page.locator(".warning")).toContainText("looks like FASTA");

  await page.getByRole("button", { name: "Close the file" }).click();
  await expect(playground.headline).toHaveText("1");
});
