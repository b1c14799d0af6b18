// An auditor's journey on the exchange's real board and curve archive.
import assert from "node:assert/strict";
import { test } from "node:test";
import { AuditJourney, WORDS } from "../browser/audit-journey.js";
import { SCREENS, calculators, root } from "../browser/page.js";

const open = calculators();
const folder = process.env.FAIRBOND_MARKET_DATA ?? `${root}../shared/market-data`;
const FILES = [`${folder}/boards/all_bonds_2024-02-15.json`, `${folder}/curve/moex_zcyc_params_2014-2026.csv`];
const DATE = "2024-02-15";
/** OFZ 26238 is worth about 668 by the board's bid and accrued interest, and is booked at 750. The last bond was issued later. */
const HOLDINGS = ["ISIN\tКоличество\tБалансовая стоимость", "SU26238RMFS4\t1000\t750000", "RU000A106CU5\t200\t200000", "RU000A1030S9\t300\t290000", "SU26248RMFS3\t100\t90000"].join("\r\n");

for (const [lang, screen] of [["ru", "laptop"], ["en", "desktop"]]) {
  test(`an auditor goes from holdings and the real board to a report (${lang}, ${screen})`, async () => {
    const words = WORDS[lang];
    const calculator = await open({ locale: words.locale, viewport: SCREENS[screen] });
    const journey = new AuditJourney(calculator, words, `real-audit-${lang}`);
    const [notValued, material] = words.concerns;

    assert.match(await journey.pasteHoldings(HOLDINGS, DATE), /4 (bonds|выпускам)/);
    assert.ok((await journey.seeWhatIsMissing()).includes("SU26238RMFS4"));
    assert.match(await journey.drop(...FILES), /1 (bond|выпуску)/);

    const met = await journey.walkThroughExceptions();
    assert.deepEqual(met.slice(0, 2), [["SU26248RMFS3", notValued], ["SU26238RMFS4", material]]);
    const ranks = met.map(([, concern]) => words.concerns.indexOf(concern));
    assert.deepEqual(ranks, ranks.toSorted());

    const opening = await journey.printReport();
    assert.ok(opening.includes(words.conclusion), opening);
    assert.match(opening, /SU26248RMFS3[^]*SU26238RMFS4/);
  });
}

test("the whole board's remarks come to a few causes, the held first, beside at least 20 securities", async () => {
  const calculator = await open({ viewport: SCREENS.desktop });
  await calculator.drop(`${root}tests/fixtures/three-holdings.csv`, ...FILES);
  await calculator.click(`Use ${DATE}`);
  await calculator.show("Fair value", "Compare and reconcile");
  await calculator.click("Held");
  assert.ok((await calculator.rows()).length >= 20);
  await calculator.screenshot("real-board-list");

  await calculator.click(/^Remarks/);
  await calculator.screenshot("real-board-remarks");
  const causes = await calculator.page.locator(".causes > .remark").count();
  const extents = await calculator.page.locator(".causes > .remark .extent").allInnerTexts();
  const securities = extents.reduce((sum, text) => sum + Number.parseInt(text.replace(",", "")), 0);
  assert.ok(causes <= 40 && securities > 1000, `${causes} causes stand for ${securities} remarks`);
  assert.match(await calculator.page.locator(".causes > .remark").first().innerText(), /held|ОФЗ 26238/);
});
