// A sheet that the importer cannot tell is mapped by hand. Expected totals are quantity × price.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, file } from "./entry.js";
import { calculators } from "./page.js";

const open = calculators();
const BONDS = "id,face,maturity,coupon_rate_pct,dirty\nA,1000,2027-03-31,0,800\nB,1000,2027-03-31,0,500\n";
const report = (title, ...lots) => [...title, "What;Where;How many", ...lots, "", "Signed;Desk 4;1"].join("\n");

async function withBonds(options) {
  const calculator = await open(options);
  await calculator.paste(BONDS);
  await calculator.paste("date,tenor,rate_pct\n2026-03-31,1,10\n");
  return calculator;
}

async function portfolioValue(calculator) {
  await calculator.show("Stress");
  return (await calculator.results()).totals[0].start_value;
}

const sheetRow = ({ page }, text) => page.locator(".as-it-is tbody tr", { hasText: text });
const fieldValue = ({ page }, label) => page.getByLabel(label, { exact: true }).inputValue();

test("a table is picked on the sheet, and its mapping is undone, saved and offered for the next file", async () => {
  const first = await withBonds();
  await first.drop(file("march.csv", report(["Custody note;March;7"], "A;Here;7", "B;There;9")));
  assert.match(await first.text(".as-it-is"), /Custody note[^]*Signed/);
  await sheetRow(first, "How many").click();
  await first.settled();
  await sheetRow(first, "There").click({ modifiers: ["Shift"] });
  await first.settled();
  await first.choose("Load as", "positions");
  await first.choose("Meaning of column “What”", "id");
  assert.equal(await first.text(".verdict"), "Still needed: Quantity.");
  await first.choose("Meaning of column “How many”", "quantity");
  assert.equal(await first.text(".verdict"), "Chosen: 2 rows and 2 columns.");
  await first.screenshot("mapping");
  await first.click("Load");
  assert.equal(await portfolioValue(first), 7 * 800 + 9 * 500);
  await first.click("Undo");
  assert.equal(await first.page.locator(".mappings").isVisible(), false);
  await first.click("Redo");

  const next = await open();
  await next.drop(await first.download("Save case"));
  await next.openTable("Positions");
  await next.click("Remove the table");
  await next.drop(file("april.csv", report(["Custody note;April;8", "Corrected"], "A;Here;1", "B;There;2", "B;Elsewhere;3")));
  assert.match(await next.text(".recalled"), /march\.csv/);
  assert.deepEqual([await fieldValue(next, "Header row"), await fieldValue(next, "Last row")], ["3", "6"]);
  await next.click("Load");
  assert.equal(await portfolioValue(next), 1 * 800 + 5 * 500);
});

test("a table that was only offered is taken up with the keyboard, and axe-core finds no grave fault", async () => {
  for (const colorScheme of ["light", "dark"]) {
    const calculator = await open({ colorScheme });
    await calculator.drop(file("fund.csv", `${BONDS}\nWhat,How many\nA,7\nB,9\nA,100\n`));
    await calculator.type("Valuation date", "2026-03-31");
    await assertAccessible(calculator);
    await calculator.click("Map… fund.csv: Rows 5 to 8");
    await calculator.choose("Load as", "positions");
    await calculator.choose("Meaning of column “What”", "id");
    await calculator.choose("Meaning of column “How many”", "quantity");
    await calculator.type("Last row", "4");
    assert.equal(await calculator.page.getByRole("button", { name: "Load", exact: true }).isDisabled(), true);
    await calculator.type("Last row", "7");
    await assertAccessible(calculator);
    await calculator.click("Load");
    assert.match(await calculator.text(".sheets"), /Row 8[^]*Positions\s+2 rows/);
  }
});

test("Escape cancels the dialogue, and a paste is given back", async () => {
  const calculator = await withBonds();
  const pasted = "Alpha\tBeta\nA\t7\nB\t9\n";
  await calculator.paste(pasted);
  await calculator.page.keyboard.press("Escape");
  await calculator.settled();
  assert.equal(await calculator.page.locator("textarea.paste").inputValue(), pasted);
  await calculator.click("Add this text");
  assert.match(await calculator.text(".question tbody"), /A\s+7\s+3\s+B\s+9/);
});
