// An adviser's journey, in both languages. Each step leaves a screenshot in target/screenshots.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, fillForm } from "./entry.js";
import { SCREENS, SETTINGS, assertNear, calculators, number } from "./page.js";

const open = calculators();

/** The key rate of 15% plus 2%, every 91 days. On 2026-03-31 its running period is 30 days old. */
const FLOATER = { maturity: "2028-02-27", rate: 17, price: 99.5, daysRun: 30, coupons: 8 };

const WORDS = {
  en: {
    locale: "en-GB", start: "Type a bond…", id: "Security", maturity: "Maturity", kind: "Kind of coupon", margin: "Margin, %", index: "Index rate, %",
    period: "Coupon period, days", price: "Clean price, %", rating: "Rating", add: "Add", accrued: "Accrued", dirty: "Dirty price, RUB",
    stress: "Stress", schedule: "Schedule to maturity", rates: "From rates", why: /^Why the price moved/, coupons: /coupons to come follow/,
  },
  ru: {
    locale: "ru-RU", start: "Ввести облигацию…", id: "Код бумаги", maturity: "Дата погашения", kind: "Вид купона", margin: "Надбавка к индексу, %", index: "Значение индекса, %",
    period: "Купонный период, дней", price: "Чистая цена, %", rating: "Рейтинг", add: "Добавить", accrued: "НКД", dirty: "Цена с НКД, RUB",
    stress: "Стресс-тест", schedule: "График выплат до погашения", rates: "От ставок", why: /^Почему изменилась цена/, coupons: /купоны следуют за ставками/,
  },
};

const cellsOf = (table) => table.locator("tbody tr").evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));
const hasFigures = async (calculator) => Object.keys(await calculator.figures()).length > 0;

for (const [lang, screen] of SETTINGS) {
  test(`an adviser types a floater, stresses it, and shows why its price moved (${lang}, ${screen})`, async () => {
    const words = WORDS[lang];
    const calculator = await open({ locale: words.locale, viewport: SCREENS[screen] });
    const { page } = calculator;
    const shoot = (step) => calculator.screenshot(`adviser-${lang}-${screen}-${step}`);
    await calculator.showData();
    await calculator.click(words.start);
    await fillForm(calculator, { [words.id]: "MY-FRN", [words.maturity]: FLOATER.maturity, [words.kind]: "floating_index", [words.margin]: "2" });
    assert.ok((await calculator.text(".awaited")).includes(words.index));
    await shoot("1-form");

    await fillForm(calculator, { [words.index]: "15", [words.period]: "91", [words.price]: String(FLOATER.price), [words.rating]: "ruA+" });
    await shoot("2-value");
    const accrued = (1000 * FLOATER.rate * FLOATER.daysRun) / 36_500;
    const dirty = 10 * FLOATER.price + accrued;
    assertNear(await calculator.figure(words.accrued), accrued, 0.005);
    assertNear(await calculator.figure(words.dirty), dirty, 0.005);
    const schedule = await cellsOf(page.getByRole("table", { name: words.schedule }));
    // Each coupon is 1,000 × 17% × 91 / 365.
    assert.deepEqual(schedule.map(([, rate, coupon]) => [number(rate), number(coupon)]), Array(FLOATER.coupons).fill([FLOATER.rate, 42.38]));

    await calculator.click(words.add);
    assert.equal(await page.locator(".bond-form").count(), 0);
    await calculator.show(words.stress);
    await shoot("3-stress");
    const lossOnProjectedCoupons = await calculator.figure(words.rates);

    await page.locator(".settings summary").click();
    await page.locator(".settings select", { has: page.locator('option[value="follow"]') }).selectOption("follow");
    await page.locator(".settings summary").click();
    await calculator.settled();
    const why = page.getByRole("table", { name: words.why });
    await why.scrollIntoViewIfNeeded();
    await shoot("4-why");
    const steps = await cellsOf(why);
    assertNear(number(steps[0][2]), dirty, 0.005);
    assertNear(steps.slice(1).reduce((price, [, change]) => price + number(change), dirty), number(steps.at(-1)[2]), 0.005);
    assert.ok(steps.some(([cause]) => words.coupons.test(cause)));
    assert.ok((await calculator.figure(words.rates)) < lossOnProjectedCoupons / 2, "coupons that follow the rates make up most of the loss");
  });
}

test("half-typed input shows no figure, Add marks what is wrong, and the whole form is one step of undo", async () => {
  const calculator = await open();
  const { page } = calculator;
  await calculator.click("Type a bond…");
  await fillForm(calculator, { Security: "MINE", "Coupon rate, %": "0", "Clean price, %": "80" });
  await page.getByRole("textbox", { name: "Maturity" }).focus();
  for (const key of "31.03.2027") {
    assert.equal(await hasFigures(calculator), false);
    await page.keyboard.type(key);
    await calculator.settled();
  }
  // A discount bond of one year.
  assert.equal(await calculator.figure("Yield, %"), 25);
  await calculator.unfold("Put and call");
  await fillForm(calculator, { "Put price, %": "90" });
  await calculator.click("Add");
  assert.equal(await hasFigures(calculator), false);
  assert.equal(await page.locator(".bond-form [aria-invalid]:focus").getAttribute("aria-label"), "Put date");
  await assertAccessible(calculator);
  await fillForm(calculator, { "Put price, %": "" });
  await page.keyboard.press("Enter");
  await calculator.settled();
  assert.deepEqual([await page.locator(".bond-form").count(), await calculator.figure("Yield, %")], [0, 25]);
  await calculator.click("Undo");
  assert.ok(await page.locator(".sample").isVisible());
});

test("an amortising bond in a currency with no curve reaches a stress price", async () => {
  const calculator = await open();
  await calculator.click("Type a bond…");
  await calculator.unfold("Amortisation");
  await fillForm(calculator, {
    Security: "MINE", Maturity: "2028-03-30", Currency: "cny", "Coupon rate, %": "10", "Coupon period, days": "365",
    "1. Repayment date": "2027-03-31", "1. Repaid, % of face": "50", "Risk-free rate, %": "4",
  });
  await calculator.screenshot("adviser-amortising");
  // At par it yields its 10%, and pays 600 in a year and 550 in two.
  assertNear(await calculator.figure("Duration, days"), (365 * (600 / 1.1 + (2 * 550) / 1.21)) / 1000, 0.05);
  await calculator.show("Stress");
  assertNear(await calculator.figure("Z-spread (three points), bp"), 600, 0.005);
  await calculator.click("Cancel", calculator.page.locator(".bond-form"));
  assert.ok(await calculator.page.locator(".sample").isVisible());
});
