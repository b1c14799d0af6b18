// From what an auditor has at hand: one bond with a rating, and a list of holdings.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";
import { assertNear, calculators, number } from "./page.js";

const open = calculators();

// Closed forms: 1,000 is due in 730 days, on a flat curve of 10%.
test("flows, a curve, a rating and one typed spread give a value and stress prices", async () => {
  const calculator = await open();
  await calculator.paste("id\tdate\tprincipal\nZERO\t30.03.2028\t1000\n");
  await calculator.paste("date\ttenor\trate_pct\n31.03.2026\t1\t10\n");
  await calculator.paste("id\trating\nZERO\truAA\n");
  assert.match(await calculator.text(".view"), /826\.45[^]*811\.62[^]*797\.19[^]*756\.14/);
  await calculator.screenshot("spread-asked");

  await calculator.type("Its value", "250");
  assertNear(await calculator.figure("Dirty price, RUB"), 1000 / 1.125 ** 2, 0.005);

  await calculator.show("Stress");
  await calculator.choose("Scenario", { label: "Rates +200 bp" });
  const firstQuarter = calculator.page.locator("tr.opens").first();
  assertNear(number(await firstQuarter.locator("td").nth(2).innerText()), 1000 / 1.145 ** (639 / 365), 0.005);
});

test("holdings alone are told what is missing, and get one file for curl", async () => {
  const calculator = await open();
  await calculator.click("Clear all");
  await calculator.paste("id\tquantity\tbook_value\nRU000A106144\t200\t196000\nRU000A1030S9\t300\t301000\n");
  await calculator.type("Valuation date", "2025-12-31");
  await calculator.show("Fair value", "What is missing");
  const rows = await calculator.rows();
  assert.ok(rows.some((row) => row.Security === "RU000A106144"));
  assert.match(await calculator.text(".view"), /show the exchange which securities are held/);
  await calculator.screenshot("needs-en");

  const path = await calculator.download("Download list for curl");
  assert.equal(basename(path), "fairbond-downloads.txt");
  assert.match(readFileSync(path, "utf8"), /bondization\/RU000A1030S9\.json/);
  await calculator.click("RU");
  await calculator.screenshot("needs-ru");
});
