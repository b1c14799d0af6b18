// Redraws the screenshots in docs/images from the built page.
import { launch } from "../support/browser.js";
import { fillForm } from "./entry.js";
import { Calculator, root } from "./page.js";

const WORDS = {
  en: {
    stress: ["Stress", "Portfolio"],
    compare: ["Fair value", "Compare and reconcile"],
    methods: ["Methods", "NSD: rouble bonds"],
    first: "Open the first",
    way: "Check a portfolio",
    date: "Valuation date",
    typeBond: "Type a bond…",
    fields: ["Security", "Maturity", "Kind of coupon", "Margin, %", "Index rate, %", "Coupon period, days", "Clean price, %"],
  },
  ru: {
    stress: ["Стресс-тест", "Весь портфель"],
    compare: ["Справедливая стоимость", "Сравнение и сверка"],
    methods: ["Методики", "НРД: рублёвые облигации"],
    first: "Открыть первую",
    way: "Проверить портфель",
    date: "Дата оценки",
    typeBond: "Ввести облигацию…",
    fields: ["Код бумаги", "Дата погашения", "Вид купона", "Надбавка к индексу, %", "Значение индекса, %", "Купонный период, дней", "Чистая цена, %"],
  },
};
/** What is typed into the form's fields, in their order. */
const FLOATER = ["FRN-1", "27.02.2028", "floating_index", "2", "15", "91", "99.5"];
const HOLDINGS = "id\tquantity\tbook_value\nSU26238RMFS4\t1000\t620000\nRU000A106144\t200\t196000\nRU000A1030S9\t300\t301000\n";

/** What to do on a fresh page for each picture. */
const PICTURES = {
  bond: async () => {},
  stress: (calculator, words) => calculator.show(...words.stress),
  async compare(calculator, words) {
    await calculator.show(...words.compare);
    await calculator.click(words.first);
  },
  async methods(calculator, words) {
    await calculator.show(...words.methods);
    await calculator.select("NEFT-2");
  },
  async start(calculator, words) {
    await calculator.click(words.way);
    await calculator.paste(HOLDINGS);
    await calculator.type(words.date, "31.03.2026");
  },
  async form(calculator, words) {
    await calculator.click(words.typeBond);
    await fillForm(calculator, Object.fromEntries(words.fields.map((label, place) => [label, FLOATER[place]])));
  },
};

const browser = await launch();
for (const [locale, words] of Object.entries(WORDS)) {
  for (const [name, prepare] of Object.entries(PICTURES)) {
    const calculator = await Calculator.open(browser, { locale, viewport: { width: 1366, height: 800 } });
    await prepare(calculator, words);
    await calculator.page.locator(":focus").evaluateAll((all) => all.forEach((one) => one.blur()));
    await calculator.page.mouse.move(0, 0);
    await calculator.page.screenshot({ path: `${root}docs/images/${name}-${locale}.png` });
    await calculator.page.context().close();
  }
}
await browser.close();
