// The frame: what stays put, the list's size, columns and keyboard, the remarks, and the page of one column.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SCREENS, calculators } from "./page.js";

const open = calculators();
/** Discount bonds. Every tenth has no price. */
const bonds = (count) => ["id,name,face,maturity,coupon_rate_pct,dirty", ...Array.from({ length: count }, (_, row) => `B${row},Bond ${row},1000,2027-03-31,0,${row % 10 === 9 ? "" : 800}`)].join("\n");
const CURVE = "date,tenor,rate_pct\n2026-03-31,1,10";

async function withBonds(count, options) {
  const calculator = await open(options);
  await calculator.paste(bonds(count));
  await calculator.paste(CURVE);
  return calculator;
}

const title = async (calculator) => (await calculator.text(".view h2")).split(" ")[0];

test("nothing that appears moves the navigation, and the window itself never scrolls", async () => {
  const calculator = await open({ viewport: SCREENS.laptop });
  const { page } = calculator;
  const frame = async () => [await page.locator(".tabs button").first().boundingBox(), await page.locator(".status").boundingBox(), await page.evaluate(() => document.documentElement.scrollHeight)];
  const before = await frame();
  assert.equal(before[2], SCREENS.laptop.height);
  const changes = [
    () => calculator.show("Fair value", "NSD"),
    () => calculator.unfold("Settings"),
    () => calculator.paste(bonds(50)),
    () => calculator.openTable("Securities"),
    () => calculator.click("Enlarge the table"),
    () => calculator.click(/^Remarks/),
    () => calculator.click("Type a bond…"),
    () => calculator.click("Data"),
    () => calculator.paste("Alpha\tBeta\nA\t7\nB\t9\n"),
  ];
  for (const change of changes) {
    await change();
    assert.deepEqual(await frame(), before, String(change));
  }
});

test("the list fills its height: 20 securities or more stand beside the detail on a large screen", async () => {
  const calculator = await withBonds(10_000, { viewport: SCREENS.desktop });
  const { page } = calculator;
  const rows = (await calculator.rows()).length;
  assert.ok(rows >= 20 && rows <= 30, `${rows} rows`);
  const [last, pane, detail] = await Promise.all([".list tbody tr:last-child", ".list", ".view"].map((part) => page.locator(part).boundingBox()));
  const spare = pane.y + pane.height - (last.y + last.height);
  assert.ok(spare >= 0 && spare < last.height, `${spare} px are left under the last row`);
  assert.ok(detail.x >= pane.x + pane.width && detail.y === pane.y);

  await page.locator(".list .window").evaluate((list) => new Promise((done) => ((list.onscroll = done), (list.scrollTop = list.scrollHeight))));
  await calculator.settled();
  assert.equal((await calculator.rows()).at(-1).Security, "B9999");
  assert.ok((await page.locator(".list thead").boundingBox()).y > pane.y, "the header is in view");
});

test("the keyboard moves the selection, and the list follows it", async () => {
  const calculator = await withBonds(200);
  const list = calculator.page.getByRole("grid", { name: "Securities" });
  const rows = (await calculator.rows()).length;
  for (const [key, id] of [["ArrowDown", "B1"], ["PageDown", `B${1 + rows}`], ["End", "B199"], ["ArrowUp", "B198"], ["Home", "B0"]]) {
    await list.press(key);
    await calculator.settled();
    assert.deepEqual([await title(calculator), await calculator.text('.list [aria-selected="true"] .code')], [id, id], key);
  }
});

test("the chooser adds columns, and the names stay in view while they scroll", async () => {
  const calculator = await open({ viewport: SCREENS.laptop });
  const { page } = calculator;
  assert.equal(Object.keys((await calculator.rows())[0]).length, 4);
  const added = ["Horizon", "Face", "Accrued", "Convexity", "Modified duration"];
  await calculator.showColumns(...added);
  const [row] = await calculator.rows();
  assert.deepEqual(added.filter((label) => !(label in row)), []);
  const name = page.locator(".list tbody th").first();
  const before = await name.boundingBox();
  assert.ok((await page.locator(".list .window").evaluate((list) => ((list.scrollLeft = 1000), list.scrollLeft))) > 0);
  assert.deepEqual(await name.boundingBox(), before);
});

test("one cause is one remark with a count, and the filter keeps its securities", async () => {
  const calculator = await withBonds(50);
  await calculator.click("Needs attention: 5");
  assert.deepEqual((await calculator.rows()).map((row) => row.Security), ["B9", "B19", "B29", "B39", "B49"]);
  assert.equal(await calculator.page.locator(".list").getByRole("img", { name: "Not valued" }).count(), 5);

  await calculator.click(/^Remarks/);
  assert.deepEqual(await calculator.page.locator(".causes .error .extent").allInnerTexts(), ["5 securities"]);
  await calculator.unfold("4 more like this");
  await calculator.click("Bond 29");
  assert.equal(await title(calculator), "B29");
});

test("a narrow page shows the detail or the list, with a way from each to the other", async () => {
  const calculator = await open({ viewport: SCREENS.phone });
  const shown = () => Promise.all([".rail", ".list", ".view"].map((pane) => calculator.page.locator(pane).isVisible()));
  assert.deepEqual(await shown(), [false, false, true]);
  await calculator.showList();
  assert.deepEqual(await shown(), [false, true, false]);
  await calculator.select("NEFT-2");
  assert.deepEqual([await title(calculator), await shown()], ["NEFT-2", [false, false, true]]);
  await calculator.click("Data");
  assert.deepEqual(await shown(), [true, false, false]);
  await calculator.paste(bonds(3));
  assert.deepEqual(await shown(), [false, false, true]);
});

test("at 360 px a table's button to copy it stays on one line", async () => {
  const calculator = await open({ locale: "ru-RU", viewport: { width: 360, height: 740 } });
  await calculator.show("Справедливая стоимость", "Сравнение и сверка");
  const heights = await calculator.page.locator(".caption button:visible").evaluateAll((all) => all.map((button) => button.offsetHeight));
  assert.ok(heights.length > 0 && heights.every((height) => height < 30), String(heights));
});
