// The report on paper, printed by Chromium, and the dialogue that names whose it is.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { launch } from "../support/browser.js";
import { calculators, root } from "./page.js";

const METHODS = ["analytics", "stress", "ncc", "nsd", "nav", "compare", "curve", "needs"];
/** The width of A4 between the report's margins, in pixels. */
const PAPER_WIDTH = 680;

const open = calculators();
let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

async function pageCount(page) {
  const pdf = await page.pdf({ preferCSSPageSize: true });
  return pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
}

for (const lang of ["en", "ru"]) {
  test(`the sample's report by each method fits 15 pages, and its opening two (${lang})`, async () => {
    const page = await browser.newPage({ viewport: { width: PAPER_WIDTH, height: 1000 }, offline: true });
    await page.emulateMedia({ media: "print" });
    for (const method of METHODS) {
      const { stdout } = spawnSync(`${root}target/debug/fairbond`, [method, "--format", "html", "--lang", lang], { encoding: "utf8" });
      await page.setContent(stdout);
      const pages = await pageCount(page);
      assert.ok(pages <= 15, `${method} takes ${pages} pages`);

      const tooWide = await page.locator(":is(table, .formula math):not(.landscape *)").evaluateAll((all, width) => all.filter((one) => one.getBoundingClientRect().right > width + 1).map((one) => one.textContent.slice(0, 80)), PAPER_WIDTH);
      assert.deepEqual(tooWide, [], method);

      await page.locator(".positions, .positions ~ *").evaluateAll((all) => all.forEach((one) => one.remove()));
      const opening = await pageCount(page);
      assert.ok(opening <= 2, `${method} opens with ${opening} pages`);
    }
    await page.close();
  });
}

test("the names are typed in the page, head the report, and are saved with the case", async () => {
  const calculator = await open();
  await calculator.page.locator(".menu summary").click();
  await calculator.click("Report’s details…");
  await calculator.type("Entity", "Demo Fund");
  await calculator.type("Prepared by", "The preparer");
  // This one is still being typed when the button is pressed.
  await calculator.page.getByRole("textbox", { name: "Reviewed by" }).fill("The reviewer");
  await calculator.screenshot("report-details");
  const report = readFileSync(await calculator.download("Download the report"), "utf8");
  for (const name of ["Demo Fund", "The preparer", "The reviewer"]) assert.ok(report.includes(`<dd>${name}</dd>`), name);
  const { settings } = JSON.parse(readFileSync(await calculator.download(/^Save/), "utf8"));
  assert.equal(settings["report.reviewer"], "The reviewer");
});
