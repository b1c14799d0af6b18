// Redraws the screenshots in docs/images from the built page.
import { launch } from "../support/browser.js";
import { Calculator, root } from "./page.js";

const VIEWS = {
  en: { bond: ["Bond"], stress: ["Stress"], compare: ["Fair value", "Compare and reconcile"], methods: ["Methods", "NSD: rouble bonds"] },
  ru: { bond: ["Облигация"], stress: ["Стресс-тест"], compare: ["Справедливая стоимость", "Сравнение и сверка"], methods: ["Методики", "НРД: рублёвые облигации"] },
};

const browser = await launch();
for (const [locale, views] of Object.entries(VIEWS)) {
  const calculator = await Calculator.open(browser, { locale, viewport: { width: 1280, height: 800 } });
  for (const [name, view] of Object.entries(views)) {
    await calculator.show(...view);
    if (name === "methods") await calculator.select("NEFT-2");
    await calculator.page.evaluate(() => scrollTo(0, 0));
    await calculator.page.screenshot({ path: `${root}docs/images/${name}-${locale}.png` });
  }
}
await browser.close();
