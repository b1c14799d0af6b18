// The views and their controls, on the sample.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, calculators, number } from "./page.js";

const open = calculators();
const FAIR = "Fair value, % of face";

test("pasted ratings set an NCC price, and changing one moves it", async () => {
  const calculator = await open();
  await calculator.paste("id\tissuer\tface\tmaturity\tcoupon_rate_pct\nZERO\tAlfa\t1000\t31.03.2027\t0\n");
  await calculator.paste("date\ttenor\trate_pct\n31.03.2026\t1\t10\n");
  await calculator.paste("rating\tspread_bp\nBB\t250\nB\t1500\n");
  await calculator.paste("Эмитент\tАгентство\tРейтинг\nAlfa\tFitch\tВВ\n");
  await calculator.show("Fair value", "NCC");
  assertNear(await calculator.figure(FAIR), 100 / 1.125, 5e-5);
  await calculator.openTable("Ratings");
  await calculator.type("Rating, row 2", "B");
  assert.equal(await calculator.figure(FAIR), 100 / 1.25);
});

test("a stress price opens to flows that add up to it", async () => {
  const calculator = await open();
  await calculator.show("Stress");
  const row = calculator.page.locator("tr.opens").nth(3);
  await row.getByRole("button").click();
  await calculator.page.locator("tr.inside:visible summary").click();
  const values = await calculator.page.locator("tr.inside:visible table tbody td:last-child").allInnerTexts();
  assert.equal(values.length, 29);
  assertNear(values.map(number).reduce((sum, value) => sum + value), number(await row.locator("td").nth(2).innerText()), 0.007);
});

test("a setting shows its default, changes the result, and refuses what it cannot take", async () => {
  const calculator = await open();
  await calculator.select("NEFT-2");
  const toPut = await calculator.figure("Duration, days");
  await calculator.unfold("Settings");
  await calculator.choose("Horizon", "maturity");
  assert.ok((await calculator.figure("Duration, days")) > 2 * toPut);
  // The sample has set the linkers' inflation.
  assert.match(await calculator.text(".settings"), /2 changed[^]*default: Nearest put/);
  await calculator.show("Stress");
  await calculator.type("Quarters in a built-in scenario", "3");
  assert.equal(await calculator.page.locator("tr.opens").count(), 3);
  await calculator.type("Quarters in a built-in scenario", "0");
  assert.match(await calculator.text(".notices"), /must be from 1 to 200, not 0/);
  assert.equal(await calculator.page.getByRole("textbox", { name: "Quarters in a built-in scenario" }).inputValue(), "3");
});

test("any method's fair value can start the stress test", async () => {
  const calculator = await open();
  await calculator.select("METAL-1");
  for (const [start, method] of [["ncc", "NCC"], ["nsd", "NSD"], ["nav", "Net assets"]]) {
    await calculator.show("Fair value", method);
    await calculator.select("METAL-1");
    const fair = await calculator.figure("Dirty price");
    await calculator.show("Stress");
    await calculator.page.locator(".settings").evaluate((settings) => (settings.open = true));
    await calculator.choose("Starting price", start);
    assert.equal(await calculator.figure("Starting price with accrued"), fair);
  }
});

test("every selector and slider of a view changes what it shows", async () => {
  const calculator = await open();
  await calculator.select("NEFT-1");
  const shown = () => calculator.page.locator(".sections").evaluateAll((all) => all.flatMap((part) => [...part.querySelectorAll(":scope > div")].map((block) => block.innerHTML)).join());
  for (const view of [["Stress"], ["Stress", "Portfolio"], ["Fair value", "NSD"], ["Curves"], ["Methods", "NCC"]]) {
    await calculator.show(...view);
    const controls = await calculator.page.locator(".sections :is(select, input[type=range])").all();
    assert.ok(controls.length > 0, view.join());
    for (const control of controls) {
      await control.press("End");
      await calculator.settled();
      const before = await shown();
      await control.press("Home");
      await calculator.settled();
      assert.notEqual(await shown(), before, `${view}: ${await control.getAttribute("aria-label")}`);
    }
  }
});

test("a click on a heading sorts the list", async () => {
  const calculator = await open();
  await calculator.click("Yield, %", calculator.page.locator(".list"));
  const yields = (await calculator.rows()).map((row) => number(row["Yield, %"]));
  assert.deepEqual(yields, yields.toSorted((a, b) => a - b));
  assert.ok(yields[0] < 10, "a dollar bond comes first");
});
