// The grid keeps Excel's habits. Expected yields are closed forms for discount bonds of one year.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "./entry.js";
import { calculators } from "./page.js";

const open = calculators();
const HEADER = "id,face,maturity,coupon_rate_pct,dirty,issuer_type\n";
const bond = (id, dirty) => `${id},1000,2027-03-31,0,${dirty},corporate\n`;
const THREE_BONDS = bond("A", 800) + bond("B", 500) + bond("C", 625);

async function openGrid(bonds = THREE_BONDS, options = {}) {
  const calculator = await open(options);
  await calculator.paste(HEADER + bonds);
  await calculator.paste("date,tenor,rate_pct\n2026-03-31,1,10\n");
  await calculator.openTable("Securities");
  const { page } = calculator;
  return {
    calculator,
    page,
    click: async (heading, row, how) => (await calculator.cell(heading, row)).click(how),
    /** Presses keys with no pause, and names the cell that is active then. */
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
      await calculator.settled();
      return page.locator(".editor input").getAttribute("aria-label");
    },
    column: (index) => page.locator(`.grid td[data-column="${index}"]`).allTextContents(),
  };
}

test("the arrows, Tab, Enter, Home and End move the active cell, and Escape leaves the grid", async () => {
  const { page, click, press } = await openGrid();
  await click("Face", 2);
  for (const [keys, expected] of [
    [["ArrowRight"], "Maturity, row 2"],
    [["ArrowDown"], "Maturity, row 3"],
    [["ArrowLeft", "ArrowUp", "ArrowUp"], "Face, row 2"],
    [["Tab", "Tab", "Enter"], "Face, row 3"],
    [["End"], "Issuer type, row 3"],
    [["Tab"], "Security, row 4"],
    [["Shift+Tab", "Home", "Shift+Enter"], "Security, row 2"],
    [["Control+End"], "Issuer type, row 4"],
    [["Control+ArrowUp"], "Issuer type, row 2"],
    [["Control+Home"], "Security, row 2"],
  ]) {
    assert.equal(await press(...keys), expected, keys.join(" "));
  }
  await press("Escape");
  assert.equal(await page.locator(".grid .close:focus").count(), 1);
});

test("typing replaces a cell, F2 edits it, Escape gives up, and Ctrl+Z undoes", async () => {
  const { calculator, click, press, column } = await openGrid();
  await click("Dirty price", 2);
  await press("4", "0", "0", "ArrowDown");
  assert.equal(await calculator.figure("Yield, %"), 150);
  await press("F2", "ArrowLeft", "Backspace", "5", "Enter", "9", "Escape", "ArrowUp");
  assert.deepEqual(await column(4), ["400", "550", "625"]);
  await press("Control+z");
  assert.deepEqual(await column(4), ["400", "500", "625"]);
});

test("a range that is selected with Shift or the mouse is copied, cut, pasted and cleared", async () => {
  const { calculator, page, click, press, column } = await openGrid(THREE_BONDS, { permissions: ["clipboard-read"] });
  await click("Coupon rate, %", 2);
  await press("Shift+ArrowRight", "Shift+ArrowDown", "Control+c");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "0\t800\n0\t500\n");
  await press("ArrowDown", "Control+v");
  assert.deepEqual(await column(4), ["800", "800", "500"]);
  await click("Dirty price", 4);
  await press("Control+x", "Control+ArrowUp", "Control+v");
  assert.deepEqual(await column(4), ["500", "800", ""]);
  await (await calculator.cell("Face", 2)).dragTo(await calculator.cell("Maturity", 3));
  await press("Delete");
  assert.deepEqual([await column(1), await column(2)], [["", "", "1000"], ["", "", "2027-03-31"]]);
});

test("an edit of a sorted grid changes the row that is shown, and so does removing rows", async () => {
  const { calculator, page, click, column } = await openGrid();
  await calculator.click("Dirty price", page.locator(".grid thead"));
  assert.deepEqual(await column(0), ["B", "C", "A"]);
  await calculator.type("Dirty price, row 3", "900");
  const { results } = await calculator.results();
  assert.deepEqual(results.map(({ id, dirty }) => [id, dirty]), [["A", 800], ["B", 900], ["C", 625]]);
  await click("Security", 3);
  await click("Security", 4, { modifiers: ["Shift"] });
  await calculator.click("Remove 2 rows");
  assert.deepEqual(await column(0), ["A"]);
  await calculator.click("Add a row");
  await page.keyboard.type("D\n");
  await calculator.settled();
  assert.deepEqual(await column(0), ["A", "D"]);
});

test("in 10,000 rows, keys that run ahead of the drawing reach the right row", async () => {
  const { page, click, press, column } = await openGrid(Array.from({ length: 10_000 }, (_, row) => bond(`B${row}`, 800)).join(""));
  const inSight = await page.locator(".grid tbody tr").count();
  assert.ok(inSight > 3 && inSight < 30, `${inSight} rows are drawn`);
  await click("Dirty price", 2);
  assert.equal(await press("PageDown", "PageDown", "PageUp"), `Dirty price, row ${2 + inSight}`);
  assert.equal(await press("Control+ArrowDown", "ArrowUp", "7", "Enter"), "Dirty price, row 10001");
  assert.deepEqual([(await column(0)).at(-2), ...(await column(4)).slice(-3)], ["B9998", "800", "7", "800"]);
});

test("a coded column offers its values, and axe-core finds no grave fault", async () => {
  for (const colorScheme of ["light", "dark"]) {
    const { calculator, page, click, press, column } = await openGrid(THREE_BONDS, { colorScheme });
    await calculator.type("Face, row 2", "oops");
    assert.equal(await calculator.text(".grid-foot p"), "Face, row 2: “oops” is not a number.");
    assert.equal(await page.locator(".choices").isVisible(), false);
    await click("Issuer type", 3);
    await calculator.choose("Choose: Issuer type", "government");
    assert.deepEqual(await column(5), ["corporate", "government", "corporate"]);
    await press("Shift+Home");
    await assertAccessible(calculator);
  }
});
