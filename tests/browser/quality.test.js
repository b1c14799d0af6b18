// What must hold of every view: accessible, Russian in Russian, whole at 360 px, and whole on paper.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { calculators } from "./page.js";

const open = calculators();

/** Shows each view and method in turn, as a whole and for one security, with every fold and row open. Then the remarks and the start screen. */
async function everyView(calculator, id, visit) {
  const { page } = calculator;
  const each = async (buttons, inside) => {
    const count = await buttons.count();
    if (count === 0) return inside("");
    for (let place = 0; place < count; place++) {
      await buttons.nth(place).click();
      await calculator.settled();
      await inside(await buttons.nth(place).innerText());
    }
  };
  const unfoldAndVisit = async (where) => {
    await page.locator(".view details:not([open])").evaluateAll((all) => all.forEach((fold) => (fold.open = true)));
    await page.locator(".opener[aria-expanded=false]").evaluateAll((all) => all[0]?.click());
    await visit(where);
  };
  /** Presses a row of the list, which on a narrow page is out of sight. */
  const press = async (row) => {
    await row.dispatchEvent("click");
    await calculator.settled();
  };
  const [pinned, selected] = [page.locator(".pinned:not([hidden]) button"), page.locator(".list tbody tr", { hasText: id })];
  await each(page.locator(".tabs button"), (tab) =>
    each(page.locator(".segments button"), async (method) => {
      if (await pinned.count()) {
        await press(pinned);
        await unfoldAndVisit(`${tab} ${method} as a whole`);
      }
      if (await selected.count()) await press(selected.first());
      await unfoldAndVisit(`${tab} ${method}`);
    }),
  );
  for (const button of [".tally", ".home button"]) {
    await page.locator(button).click();
    await calculator.settled();
    await visit(button);
  }
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe-core finds no serious or critical fault in any view, ${colorScheme}`, async () => {
    const calculator = await open({ colorScheme });
    await calculator.page.evaluate(axe.source);
    const audit = async (where) => {
      const { violations, passes } = await calculator.page.evaluate(() => globalThis.axe.run({ resultTypes: ["violations"] }));
      assert.ok(passes.some(({ id }) => id === "color-contrast"), "axe-core sees inside the shadow root");
      const grave = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
      assert.deepEqual(grave.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), [], where);
    };
    await calculator.select("METAL-1");
    await everyView(calculator, "METAL-1", audit);
    await calculator.show("Bond");
    await calculator.openTable("Securities");
    await calculator.type("Face, row 2", "oops");
    await calculator.click("Type a bond…");
    await calculator.paste("Alpha\tBeta\nA\t7\nB\t9\n");
    await audit("the grid, the form and a question");
  });
}

test("the Russian page has no English, no NaN, and nothing wider than a 360 px screen", async () => {
  const calculator = await open({ locale: "ru-RU", viewport: { width: 360, height: 740 } });
  // The product, the sample's invented names, and the functions in formulas.
  const allowed = /^(Fairbond|Demo|Neft|Bank|Credit|Metal|Telecom|Avia|Agro|Stroy|Region|Capital|Depo|Minfin|Fitch|Moody|Excel|max|min|exp|erfinv|cov|var|curl)$/;
  const addressesAndFiles = /https:\/\/\S+|\S+\.(json|xml|xlsx|html)\b|fairbond-downloads/g;
  for (const id of ["SU26238RMFS4", "METAL-1", "NEFT-E2"]) {
    await calculator.show("Облигация");
    await calculator.select(id);
    await everyView(calculator, id, async (where) => {
      const text = (await calculator.text(".app")).replace(addressesAndFiles, "");
      const english = (text.match(/(?<![\w.])[A-Za-z][a-z]{2,}(?![\w.]*[_.]\w)\b|NaN/g) ?? []).filter((word) => !allowed.test(word));
      assert.deepEqual([...new Set(english)], [], where);
      assert.equal(await calculator.page.evaluate(() => document.documentElement.scrollWidth), 360, where);
      assert.deepEqual(await calculator.page.locator(":is(.view, .start, .causes):visible").evaluateAll((all) => all.filter((pane) => pane.scrollWidth > pane.clientWidth).map((pane) => pane.className)), [], where);
    });
  }
});

test("each method's report prints on A4 with no clipped table", async () => {
  const calculator = await open({ locale: "ru-RU" });
  const paper = await calculator.page.context().newPage();
  // A4 less the report's margins.
  await paper.setViewportSize({ width: Math.floor((186 / 25.4) * 96), height: 1000 });
  await paper.emulateMedia({ media: "print" });
  const fair = ["НКЦ", "НРД", "СЧА", "Сравнение и сверка"].map((method) => ["Справедливая стоимость", method]);
  for (const view of [["Облигация"], ["Стресс-тест"], ...fair, ["Кривые"]]) {
    await calculator.show(...view);
    const report = await calculator.export("Отчёт для печати");
    assert.doesNotMatch(readFileSync(report, "utf8"), /NaN|<script|\ssrc=/);
    await paper.goto(pathToFileURL(report).href);
    // The positions are on a page turned on its side, so only their printed figures are checked.
    const clipped = await paper.locator(":is(table, math):not(.landscape *)").evaluateAll((all) => all.filter((one) => one.getBoundingClientRect().right > innerWidth + 0.5).map((one) => one.ariaLabel ?? one.textContent));
    assert.deepEqual(clipped, [], view.join());
    await paper.pdf({ path: `${report}.pdf`, preferCSSPageSize: true });
    const squeeze = (text) => text.replace(/\s/g, "");
    const printed = squeeze(execFileSync("pdftotext", ["-raw", `${report}.pdf`, "-"], { encoding: "utf8", maxBuffer: 1 << 28 }));
    const rightmost = await paper.locator("td.n:not(:has(~ td.n))").allTextContents();
    assert.ok(rightmost.length > 0, view.join());
    assert.deepEqual(rightmost.filter((figure) => !printed.includes(squeeze(figure))), [], view.join());
    assert.match(execFileSync("pdfinfo", [`${report}.pdf`], { encoding: "utf8" }), /\(A4\)/);
  }
});
