// Refused files and pastes, and the list of held securities.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, file } from "./entry.js";
import { calculators } from "./page.js";

const open = calculators();
const CUT_SHORT = '{"data": [';
const BONDS = "id,face,maturity,coupon_rate_pct,dirty\nA,1000,2027-03-31,0,800\nB,1000,2027-03-31,0,500\nC,1000,2027-03-31,0,oops\n";

/** @param {import("./page.js").Calculator} calculator */
async function isComplete(calculator) {
  const { totals } = await calculator.results();
  return totals.find((row) => row.item === "net_assets").complete;
}

test("a refused file is saved with the case, and leaves the total incomplete until it is removed", async () => {
  const first = await open();
  await first.drop(file("second account.json", CUT_SHORT));
  const calculator = await open();
  await calculator.drop(await first.download("Save case"));
  await calculator.show("Fair value", "Net assets");
  assert.match(await calculator.text(".sheets .refused"), /Not read[^]*damaged or cut short/);
  assert.match(await calculator.text(".view .remark.error"), /second account\.json/);
  assert.ok(await calculator.page.locator(".sample").isVisible());
  assert.equal(await isComplete(calculator), false);
  await calculator.click("Remove “second account.json”");
  assert.equal(await isComplete(calculator), true);
});

test("a refused paste is given back, and its correction replaces the refusal", async () => {
  const calculator = await open();
  const box = calculator.page.locator("textarea.paste");
  await calculator.paste(CUT_SHORT);
  assert.equal(await box.inputValue(), CUT_SHORT);
  await box.fill(BONDS);
  await calculator.click("Add this text");
  assert.equal(await calculator.page.locator(".refused").count(), 0);
  assert.equal(await box.inputValue(), "");
});

test("another paste does not replace a refused one, even in a reopened case", async () => {
  const first = await open();
  await first.paste(CUT_SHORT);
  await first.page.locator("textarea.paste").fill("");
  const reopened = await open();
  await reopened.drop(await first.download("Save case"));
  for (const calculator of [first, reopened]) {
    await calculator.paste(BONDS);
    assert.match(await calculator.text(".sheets"), /Paste 1[^]*Not read[^]*Paste 2/);
  }
});

test("with positions the list has the held securities, and turning Held off adds the others", async () => {
  const calculator = await open();
  await calculator.drop(file("bonds.csv", BONDS), file("positions.csv", "id,quantity\nB,5\n"));
  await calculator.type("Valuation date", "2026-03-31");
  const ids = async () => (await calculator.rows()).map((row) => row.Security);
  assert.deepEqual(await ids(), ["B"]);
  assert.doesNotMatch(await calculator.text(".tally"), /error/);
  await calculator.click("Held");
  assert.deepEqual(await ids(), ["A", "B", "C"]);
  assert.match(await calculator.text(".tally"), /1 error/);
});

test("axe-core finds no grave fault in a refusal's card, the date's advice or the list's filters", async () => {
  const priced = "id,face,maturity,coupon_rate_pct,price_pct,price_date\nA,1000,2027-03-31,0,80,2026-03-27\nB,1000,2027-03-31,0,80,2026-03-27\n";
  const files = [file("priced.csv", priced), file("positions.csv", "id,quantity\nB,5\n"), file("curve.csv", "date,tenor,rate_pct\n2026-03-31,1,10\n"), file("cut.json", CUT_SHORT)];
  for (const colorScheme of ["light", "dark"]) {
    const calculator = await open({ colorScheme });
    await calculator.drop(...files);
    assert.match(await calculator.text(".advice"), /The prices are of 2026-03-27/);
    await assertAccessible(calculator);
  }
});
