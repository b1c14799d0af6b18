// Three holdings beside the exchange's real board and curve archive, in the page and on the command line.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";
import { assertNear, calculators, root } from "../browser/page.js";

const open = calculators();
const folder = process.env.FAIRBOND_MARKET_DATA ?? `${root}../shared/market-data`;
const FILES = [`${root}tests/fixtures/three-holdings.csv`, `${folder}/boards/all_bonds_2024-02-15.json`, `${folder}/curve/moex_zcyc_params_2014-2026.csv`];
const HELD = ["RU000A1030S9", "RU000A106CU5", "SU26238RMFS4"];
const DATE = "2024-02-15";

/**
 * Runs the command line on the same files, and names them as the page does.
 * @param {string} method
 * @param {string} scope
 */
function commandLine(method, scope) {
  const call = [method, ...FILES, "--date", DATE, "--format", "json", "--set", `export.scope=${scope}`];
  let json;
  try {
    json = execFileSync(`${root}target/debug/fairbond`, call, { encoding: "utf8", maxBuffer: 1 << 28 });
  } catch (failure) {
    // An error on a security of the market is a result like any other, unless the scope leaves it out.
    assert.deepEqual([scope, failure.status], ["auto", 1]);
    json = failure.stdout;
  }
  return JSON.parse(FILES.reduce((text, path) => text.replaceAll(path, basename(path)), json));
}

/** @param {{ id?: string }[]} rows */
const idsOf = (rows) => [...new Set(rows.map((row) => row.id).filter(Boolean))].sort();

test("three holdings give net assets and stress prices for just those three, on both fronts", async () => {
  const calculator = await open();
  await calculator.drop(...FILES);
  // The archive runs on past the board's day, so the default date is the archive's.
  assert.match(await calculator.text(".advice"), /The prices are of 2024-02-15/);
  await calculator.click(`Use ${DATE}`);

  for (const [method, view] of [["nav", ["Fair value", "Net assets"]], ["stress", ["Stress", "Portfolio"]]]) {
    await calculator.show(...view);
    const held = commandLine(method, "held");
    assert.deepEqual(idsOf(held.results), HELD);
    assert.deepEqual(idsOf(held.diagnostics).filter((id) => !HELD.includes(id)), []);
    assert.ok(held.totals.length > 0 && held.totals.every((total) => total.complete), method);

    const exported = await calculator.results();
    assert.deepEqual(exported, commandLine(method, "auto"));
    assert.deepEqual(exported.results.filter((row) => row.held), held.results);
    assert.deepEqual(exported.totals, held.totals);

    assert.deepEqual((await calculator.rows()).map((row) => row.Security).sort(), HELD);
    const report = readFileSync(await calculator.export("Report to print"), "utf8");
    const remarks = (await calculator.page.locator(".remark").allTextContents()).join();
    const faulty = idsOf(exported.diagnostics).filter((id) => !HELD.includes(id));
    assert.ok(faulty.length > 0, "the market has faults of its own");
    assert.deepEqual(faulty.filter((id) => remarks.includes(id) || report.includes(`<td>${id}<`)), []);
  }

  await calculator.show("Fair value", "Net assets");
  const { results, totals } = commandLine("nav", "held");
  // The board's bid, with the coupon accrued by days.
  assertNear(results.find((row) => row.id === "SU26238RMFS4").dirty, 667.81, 0.006);
  assertNear(await calculator.figure("Net assets, RUB"), totals.find((total) => total.item === "net_assets").value_rub, 0.005);
});
