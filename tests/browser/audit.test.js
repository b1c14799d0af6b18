// An auditor's journey on small files. A bond repays 1,125 in a year, so at 250 bp over a 10% curve it is worth 1,000.
import assert from "node:assert/strict";
import { test } from "node:test";
import { AuditJourney, WORDS } from "./audit-journey.js";
import { SCREENS, calculators, number, root } from "./page.js";

const open = calculators();
const FILES = ["board", "curve", "ratings", "spreads"].map((name) => `${root}tests/fixtures/audit/${name}.csv`);
/** HIGH is booked 10% above its value and LOW 20% below. The board lacks ABSENT. */
const HOLDINGS = ["ISIN\tКоличество\tБалансовая стоимость", "RIGHT\t100\t100000", "HIGH\t100\t110000", "LOW\t100\t80000", "ABSENT\t100\t100000"].join("\r\n");
const ABSENT_TERMS = "id\tissuer\tface\tmaturity\tcoupon_rate_pct\nABSENT\tAlfa\t1125\t2027-03-31\t0";
const LACKS_TERMS = { en: [/4 bonds have no terms/, /1 bond has no terms/], ru: [/Нет условий по 4 выпускам/, /Нет условий по 1 выпуску/] };

for (const [lang, words] of Object.entries(WORDS)) {
  for (const [screen, viewport] of Object.entries(SCREENS)) {
    test(`an auditor goes from holdings to a report (${lang}, ${screen})`, async () => {
      const calculator = await open({ locale: words.locale, viewport });
      const journey = new AuditJourney(calculator, words, `audit-${lang}-${screen}`);
      const [notValued, material] = words.concerns;

      assert.match(await journey.pasteHoldings(HOLDINGS, "2026-03-31"), LACKS_TERMS[lang][0]);
      assert.ok((await journey.seeWhatIsMissing()).includes("RIGHT"));
      assert.match(await journey.drop(...FILES), LACKS_TERMS[lang][1]);

      const met = await journey.walkThroughExceptions();
      assert.deepEqual(met.slice(0, 3), [["ABSENT", notValued], ["LOW", material], ["HIGH", material]]);

      await calculator.paste(ABSENT_TERMS);
      await calculator.showList();
      assert.deepEqual((await journey.codes()).slice(0, 2), ["LOW", "HIGH"]);
      await journey.screenshot("mended");
      await calculator.page.locator(".pinned button").click();
      await calculator.settled();
      assert.equal(number(Object.values(await calculator.figures())[0]), 10_000 - 20_000);

      const opening = await journey.printReport();
      assert.ok(opening.includes(words.conclusion), opening);
      assert.match(opening, /10[ ,]000[.,]00[^]*LOW[^]*HIGH/);
    });
  }
}
