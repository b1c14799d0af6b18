// Pointing at charts, and their labels on a narrow screen.
import assert from "node:assert/strict";
import { test } from "node:test";
import { calculators } from "./page.js";

const open = calculators();

test("pointing near a bond on the map gives its figures, and a click opens it", async () => {
  const calculator = await open();
  const { page } = calculator;
  await page.locator(".pinned button").click();
  await calculator.settled();
  const mark = page.locator('.chart [data-id="SU26238RMFS4"] path');
  await mark.scrollIntoViewIfNeeded();
  const { x, y } = await mark.boundingBox();
  await page.mouse.move(x - 2, y - 2);
  // The exchange's duration is 2,726 days, and its yield 13.8826%.
  assert.equal(await calculator.text(".readout:visible"), "SU26238RMFS4 · In the portfolio · Duration, years: 7.47 · Yield, %: 13.88");
  await calculator.screenshot("chart-pointed");
  await page.mouse.click(x - 2, y - 2);
  await calculator.settled();
  assert.equal(await calculator.figure("Accrued"), 23.15);
});

test("the names in the chart of differences stand clear of each other at 360 px", async () => {
  const calculator = await open();
  await calculator.show("Fair value", /^Compar/);
  await calculator.page.setViewportSize({ width: 360, height: 740 });
  await calculator.page.locator(".ranking").scrollIntoViewIfNeeded();
  await calculator.screenshot("chart-differences-360");
  const names = await calculator.page.locator(".ranking > span:not(.n)").evaluateAll((all) => all.map((name) => ({ ...name.getBoundingClientRect().toJSON(), isCut: name.scrollWidth > name.clientWidth })));
  assert.equal(names.length, 12);
  assert.ok(names.every((name, index) => !name.isCut && (index === 0 || name.top >= names[index - 1].bottom)));
});
