// The exchange's real board and curve, dropped into the offline file, against the exchange's own figures.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertNear, calculators, number, root } from "../browser/page.js";

const open = calculators();
const folder = process.env.FAIRBOND_MARKET_DATA ?? `${root}../shared/market-data`;
const BOARD = `${folder}/boards/TQOB_2026-03-30_evening.json`;

test("every priced SU26 bond shows the exchange's accrued interest, yield, Z-spread and duration", async () => {
  const calculator = await open();
  await calculator.drop(BOARD, `${folder}/curve/moex_zcyc_params_2014-2026.csv`);
  // The archive ends a day after the board, so the page offers the day of the prices.
  await calculator.click("Use 2026-03-30");
  const board = JSON.parse(readFileSync(BOARD, "utf8"));
  const rows = ({ columns, data }) => data.map((row) => Object.fromEntries(columns.map((name, place) => [name, row[place]])));
  const priced = rows(board.marketdata_yields).filter((row) => row.SECID.startsWith("SU26") && row.PRICE);
  assert.ok(priced.length >= 30);
  await calculator.showColumns("Accrued", "Duration, days");
  for (const { SECID, EFFECTIVEYIELD, ZSPREADBP, DURATION } of priced) {
    await calculator.filter(SECID);
    const [shown] = await calculator.rows();
    assert.equal(number(shown.Accrued), rows(board.securities).find((row) => row.SECID === SECID).ACCRUEDINT, SECID);
    assertNear(number(shown["Yield, %"]), EFFECTIVEYIELD, 0.0001 + 1e-9, SECID);
    assertNear(number(shown["Z-spread (full curve), bp"]), ZSPREADBP, 0.5, SECID);
    assertNear(number(shown["Duration, days"]), DURATION, 1, SECID);
  }

  await calculator.select("SU26238RMFS4");
  const figures = await calculator.figures();
  assert.deepEqual([figures.Accrued, figures["Yield, %"], Math.round(number(figures["Z-spread (full curve), bp"]))], ["22.95", "13.8720", -43]);

  await calculator.show("Stress");
  const price = async (scenario) => {
    await calculator.choose("Scenario", { label: scenario });
    assert.equal(await calculator.page.locator("tr.opens").count(), 20);
    return number(await calculator.page.locator("tr.opens td").nth(2).innerText());
  };
  const prices = [];
  for (const scenario of ["Rates −100 bp", "Curve unchanged", "Rates +100 bp", "As in late 2014"]) prices.push(await price(scenario));
  assert.deepEqual(prices, [...new Set(prices)].sort((a, b) => b - a));
  // A point of rates costs about the modified duration, which is the exchange's 2,728 days over 1.13872.
  assertNear((prices[0] - prices[2]) / 2 / prices[1], 2728 / 365 / 1.13872 / 100, 0.004);
});
