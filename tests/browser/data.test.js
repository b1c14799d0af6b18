// Getting data in, editing it, and not losing it. Expected yields are closed forms for discount bonds.
import assert from "node:assert/strict";
import { test } from "node:test";
import { calculators } from "./page.js";

const open = calculators();
const BONDS = "id\tface\tmaturity\tcoupon_rate_pct\tdirty\nA\t1000\t2027-03-31\t0\t800\nB\t1000\t2027-03-31\t0\t500\n";
const CURVE = "date\ttenor\trate_pct\n2026-03-31\t1\t10\n";

async function withBonds(options) {
  const calculator = await open(options);
  await calculator.paste(BONDS);
  await calculator.paste(CURVE);
  return calculator;
}

test("it opens on the exchange's own figures for OFZ 26238", async () => {
  const calculator = await open();
  assert.equal(await calculator.figure("Accrued"), 23.15);
  assert.equal(await calculator.figure("Yield, %"), 13.8826);
  assert.equal(Math.round(await calculator.figure("Z-spread (full curve), bp")), -50);
  assert.match(await calculator.text(".sample"), /everything else is invented/);
});

test("results follow an edited cell, and undo and redo follow them", async () => {
  const calculator = await withBonds();
  assert.equal(await calculator.figure("Z-spread (full curve), bp"), 1500);
  await calculator.openTable("Securities");
  await calculator.type("Dirty price, row 2", "625");
  assert.equal(await calculator.figure("Yield, %"), 60);
  await calculator.click("Undo");
  assert.equal(await calculator.figure("Yield, %"), 25);
  await calculator.page.getByRole("button", { name: "Redo" }).press("Control+y");
  await calculator.settled();
  assert.equal(await (await calculator.cell("Dirty price", 2)).textContent(), "625");
});

test("a bad cell is named and marked, stays as typed, and stops only its own bond", async () => {
  const calculator = await open();
  await calculator.paste(BONDS.replace("800", "8oo"));
  await calculator.click("Paste 1, row 2, column “dirty”");
  const cell = calculator.page.locator(".grid td.error.active");
  assert.deepEqual([await cell.textContent(), await cell.getAttribute("title")], ["8oo", "“8oo” is not a number."]);
  await calculator.showColumns("Dirty price");
  assert.deepEqual((await calculator.rows()).map((row) => row["Dirty price"]), ["—", "500.00"]);
});

test("a date that could be either way round is asked about", async () => {
  const calculator = await withBonds();
  await calculator.paste("id,face,maturity,coupon_rate_pct,dirty\nC,1000,03/04/2027,0,800\n");
  await calculator.screenshot("question");
  await calculator.click(/^month/i, calculator.page.locator(".question"));
  await calculator.showColumns("Horizon");
  assert.equal((await calculator.rows())[2].Horizon, "2027-03-04");
});

test("a view that lacks a table names it and offers its template", async () => {
  const calculator = await open({ permissions: ["clipboard-read"] });
  await calculator.paste(BONDS);
  await calculator.type("Valuation date", "2026-03-31");
  await calculator.click("Copy the template", calculator.page.locator(".view"));
  await calculator.page.locator("textarea.paste").press("Control+v");
  await calculator.settled();
  // The template's one-year rate is 13.1%.
  assert.equal(await calculator.figure("Z-spread (full curve), bp"), 1190);
});

test("the list of 10,000 rows draws only those in sight", async () => {
  const calculator = await open();
  await calculator.paste(`id,face,maturity,coupon_rate_pct,dirty\n${Array.from({ length: 10_000 }, (_, row) => `B${row},1000,2027-03-31,0,800`).join("\n")}`);
  await calculator.page.locator(".list .window").evaluate((list) => new Promise((done) => ((list.onscroll = done), (list.scrollTop = list.scrollHeight))));
  await calculator.settled();
  const rows = await calculator.rows();
  assert.deepEqual([rows.length < 30, rows.at(-1).Security], [true, "B9999"]);
});

test("a saved case, and a saved page, reopen to the same results with the user's text as text", async () => {
  const name = "</script><b>=1+1";
  const calculator = await withBonds();
  await calculator.openTable("Securities");
  await calculator.type("Security, row 2", name);
  const { results } = await calculator.results();
  const [saved, page] = [await calculator.download("Save case"), await calculator.export("Calculator with this case inside")];
  const reopened = await open();
  await reopened.drop(saved);
  for (const other of [reopened, await open({ file: page })]) {
    assert.deepEqual((await other.results()).results, results);
    assert.equal((await other.text(".title h2")).trim(), name);
  }
});

test("closing warns only while there is unsaved work", async () => {
  const calculator = await open();
  const warns = () => calculator.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  assert.equal(await warns(), false);
  await calculator.paste(BONDS);
  assert.equal(await warns(), true);
  await calculator.download("Save case");
  assert.equal(await warns(), false);
});

test("the browser keeps the case only when asked to, and forgets it when told", async () => {
  const calculator = await withBonds();
  const { page } = calculator;
  page.on("dialog", (dialog) => dialog.accept());
  assert.equal(await page.evaluate(() => localStorage.length), 0);
  await page.getByLabel("Keep the case in this browser").check();
  await page.waitForFunction(() => localStorage.length === 1);
  await page.reload();
  await calculator.settled();
  assert.equal(await calculator.figure("Yield, %"), 25);
  await page.getByLabel("Keep the case in this browser").uncheck();
  assert.equal(await page.evaluate(() => localStorage.length), 0);
});
