// From what an auditor has at hand: one bond with a rating, and a list of holdings.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";
import { assertNear, calculators, number, root, SINGLE_FILE } from "./page.js";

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
  assert.match(await calculator.text(".view"), /shows the exchange which securities are held/);
  await calculator.screenshot("needs-en");

  const path = await calculator.download("Download list for curl");
  assert.equal(basename(path), "fairbond-downloads.txt");
  assert.match(readFileSync(path, "utf8"), /bondization\/RU000A1030S9\.json/);
  await calculator.click("RU");
  await calculator.screenshot("needs-ru");
});

async function dropFolder(calculator, folder) {
  const devtools = await calculator.page.context().newCDPSession(calculator.page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await devtools.send("Input.dispatchDragEvent", { type, x: 700, y: 300, data });
  }
}

async function assertFolderLoads(calculator) {
  const folder = `${root}target/dropped-${process.pid}`;
  mkdirSync(`${folder}/deeper`, { recursive: true });
  // Chromium lists a folder a hundred entries at a time.
  for (let count = 1; count <= 120; count++) {
    writeFileSync(`${folder}/bond-${count}.csv`, `id,face,maturity,coupon_rate_pct,ytm_pct\nB${count},1000,2027-03-31,0,25\n`);
  }
  writeFileSync(`${folder}/deeper/curve.csv`, "date,tenor,rate_pct\n2026-03-31,1,10\n");
  writeFileSync(`${folder}/~$book.xlsx`, "\0\0\0\u0001");

  await dropFolder(calculator, folder);
  await calculator.page.getByText("bond-120.csv").first().waitFor({ state: "attached" });
  await calculator.settled();
  const { results, diagnostics } = await calculator.results();
  assert.equal(results.length, 120);
  // A year's yield of 25% over a curve of 10%.
  assertNear(results[0].z_spread_bp, 1500, 1e-6);
  assert.deepEqual(diagnostics.filter(({ severity }) => severity !== "note"), []);
  rmSync(folder, { recursive: true });
}

test("a dropped folder gives all its files, however many and however deep", async () => {
  await assertFolderLoads(await open());
});

test("a browser with no file handles lists a dropped folder by its entries", async () => {
  const calculator = await open();
  const { page } = calculator;
  // The address is answered from here, so nothing is requested.
  await page.route("http://127.0.0.1/", (route) => route.fulfill({ path: SINGLE_FILE }));
  await page.addInitScript(() => delete DataTransferItem.prototype.getAsFileSystemHandle);
  await page.goto("http://127.0.0.1/");
  await calculator.settled();
  assert.deepEqual(calculator.faults.splice(0), ["request to http://127.0.0.1/"]);
  await assertFolderLoads(calculator);
});
