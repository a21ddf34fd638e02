import { expect } from "@playwright/test";

import { type Playground, shown, test } from "./support/playground";

interface Row {
  line: number;
  name: string;
  needed?: boolean;
  witness: string | null;
  covered_by: number[];
  other_line: number;
  other_name: string;
}

async function expectTheCommandsAudit(playground: Playground): Promise<void> {
  const rows = await playground.commandAnswers<Row>();
  const cited = (line: number) => `${rows.find((row) => row.line === line)?.name} line ${line}`;
  const cells = ({ line, needed, witness, covered_by, other_line, other_name }: Row) => {
    if (needed) return [cited(line), "yes", `It adds ${shown(witness)}`];
    if (needed === false)
      return [cited(line), "no", `Covered by ${covered_by.map(cited).join(", ")}`];
    return [cited(line), `${other_name} line ${other_line}`, shown(witness)];
  };
  const findings = rows.filter(({ needed }) => !needed);
  await expect(playground.headline).toHaveText(String(findings.length));
  const expected = [...findings, ...rows.filter(({ needed }) => needed)].map(cells);
  expect((await playground.table()).slice(1)).toEqual(expected);
}

test("audits agree with the command", async ({ playground }) => {
  await playground.eachExample("audit", () => expectTheCommandsAudit(playground));
  await playground.open({ view: "audit", pattern: "-\n\nb\n[-b]" });
  await expectTheCommandsAudit(playground);
  await playground.open({ view: "audit", pattern: "a\n(?<=x)y" });
  await expect(playground.answer).toContainText("1 could not be judged");
  await playground.button("Turn on “Found anywhere, as by grep”").click();
  await expect(playground.answer).toContainText("It adds xy");
});

test("a list is typed or dropped, and an error is marked in it", async ({ playground, page }) => {
  await playground.open({ pattern: "a", text: "a 12", list: "1" });
  await playground.field("Pattern").press("End");
  await page.keyboard.type("\ndigits");
  await playground.button("Insert a tab").click();
  await page.keyboard.type("\\d+");
  await expect(playground.headline).toHaveText("2");
  expect(await playground.facts()).toMatchObject({ Name: "digits" });
  await playground.type("Pattern", "я\tя\nbad\t(я)\\1");
  await expect(page.locator(".failure")).toContainText("Line 2");
  await expect(page.locator("mark.error")).toHaveText("\\1");

  await playground.open({ view: "compare", pattern: "x", other: "[abc]" });
  await playground.drop("rules.txt", "one\ta\r\nb\r\n");
  await expect(playground.headline).toHaveText("subset");
  expect(await playground.commandAnswers()).toMatchObject([{ relation: "subset" }]);
});
