// A risk officer's journey, in both languages and on each screen. Each step leaves a screenshot in target/screenshots.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SCREENS, SETTINGS, assertNear, calculators, number } from "./page.js";

const open = calculators();

const table = (...rows) => rows.map((row) => row.join("\t")).join("\r\n");
/** Discount bonds on a flat 10% curve, which mature one, three and two years after 2026-09-30. */
const BONDS = [
  { id: "SHORT", type: "corporate", maturity: "2027-09-30", days: 365, ytm: 12, quantity: 5000 },
  { id: "FEDERAL", type: "government", maturity: "2029-09-30", days: 1096, ytm: 10.5, quantity: 8000 },
  { id: "RISKY", type: "corporate", maturity: "2028-09-30", days: 731, ytm: 16, quantity: 10_000 },
];
const FUND = [
  table(["id", "issuer_type", "face", "maturity", "coupon_rate_pct", "ytm_pct"], ...BONDS.map((bond) => [bond.id, bond.type, 1000, bond.maturity, 0, bond.ytm])),
  table(["id", "quantity"], ...BONDS.map((bond) => [bond.id, bond.quantity])),
  table(["date", "tenor", "rate_pct"], ["2026-03-31", 2, 10], ["2026-03-31", 10, 10]),
];
const SCENARIO = table(["scenario", "quarter", "r2_pct", "r5_pct", "r10_pct", "spread_factor"], ["Shock", 1, 12, 12, 12, 1.5], ["Shock", 2, 15, 15, 15, 2], ["Shock", 3, 13, 13, 13, 1.5], ["Shock", 4, 11, 11, 11, 1]);

/** A position's loss from rates and from the spread in quarter 2, by the closed form of clause 3.4. */
function expectedLoss({ type, days, ytm, quantity }) {
  const spread = ytm - 10;
  const value = (rate) => (quantity * 1000) / (1 + rate / 100) ** (days / 365);
  const stressedSpread = type === "government" ? spread : 2 * spread;
  return [value(10 + spread) - value(15 + spread), value(15 + spread) - value(15 + stressedSpread)];
}

const WORDS = {
  en: { locale: "en-GB", stress: "Stress", table: "Loss by position", rates: "From rates", spread: "From the spread", why: /^Why the price moved/ },
  ru: { locale: "ru-RU", stress: "Стресс-тест", table: "Убыток по позициям", rates: "От ставок", spread: "От спреда", why: /^Почему изменилась цена/ },
};

for (const [lang, screen] of SETTINGS) {
  test(`a risk officer pastes a scenario, and sees which positions lose most and why (${lang}, ${screen})`, async () => {
    const words = WORDS[lang];
    const calculator = await open({ locale: words.locale, viewport: SCREENS[screen] });
    const { page } = calculator;
    for (const text of FUND) await calculator.paste(text);
    await calculator.show(words.stress);
    await calculator.screenshot(`risk-${lang}-${screen}-1-fund`);

    await calculator.paste(SCENARIO);
    await calculator.showList();
    await page.locator(".pinned button").click();
    await calculator.settled();
    await calculator.screenshot(`risk-${lang}-${screen}-2-scenario`);
    const losses = BONDS.map(expectedLoss);
    assertNear(await calculator.figure(words.rates), losses.reduce((sum, [rates]) => sum + rates, 0), 0.011);
    assertNear(await calculator.figure(words.spread), losses.reduce((sum, [, spread]) => sum + spread, 0), 0.011);

    const positions = page.getByRole("table", { name: words.table });
    await positions.scrollIntoViewIfNeeded();
    await calculator.screenshot(`risk-${lang}-${screen}-3-positions`);
    const rows = await positions.locator("tbody tr").evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));
    assert.deepEqual(rows.slice(0, 3).map(([id]) => id), ["RISKY", "FEDERAL", "SHORT"]);
    const kopecks = (text) => Math.round(number(text) * 100);
    for (const [id, loss, rates, spread] of rows.slice(0, 3)) {
      const expected = losses[BONDS.findIndex((bond) => bond.id === id)];
      assertNear(number(rates), expected[0], 0.011, id);
      assertNear(number(spread), expected[1], 0.011, id);
      assert.equal(kopecks(loss), kopecks(rates) + kopecks(spread), id);
    }
    assert.equal(rows.slice(0, -1).reduce((sum, [, loss]) => sum + kopecks(loss), 0), kopecks(rows.at(-1)[1]));

    await page.locator('.ranking [data-id="RISKY"]').first().click();
    await page.getByRole("table", { name: words.why }).waitFor();
    assertNear(await calculator.figure(words.spread), losses[2][1] / BONDS[2].quantity, 0.011);
    await calculator.screenshot(`risk-${lang}-${screen}-4-bond`);
  });
}
