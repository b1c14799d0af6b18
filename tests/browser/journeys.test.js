// Three journeys of a new user, in Russian. Each step leaves a screenshot in target/screenshots.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { test } from "node:test";
import { assertNear, calculators, number, root } from "./page.js";

const open = calculators();
const RUSSIAN = { locale: "ru-RU" };

/** Converts a file with LibreOffice, beside itself. */
function convert(path, format) {
  const folder = dirname(path);
  execFileSync("soffice", [`-env:UserInstallation=file://${root}target/tmp/office`, "--headless", "--convert-to", format, "--outdir", folder, path], { stdio: "ignore" });
}

test("one bond, from a pasted schedule to its stress prices", async () => {
  const calculator = await open(RUSSIAN);
  await calculator.screenshot("1-1-opened");
  const schedule = ["Начало периода\tДата выплаты\tКупон, руб.\tПогашение, руб.", "31.03.2025\t31.03.2026\t150,00\t", "31.03.2026\t31.03.2027\t150,00\t", "31.03.2027\t30.03.2028\t150,00\t1 000,00"];
  await calculator.paste(schedule.join("\r\n"));
  await calculator.type("Дата оценки", "31.03.2026");
  assert.match(await calculator.text(".view .remark.error"), /Нет цены/);
  await calculator.screenshot("1-2-pasted");
  await calculator.type("Значение", "100");
  assert.equal(await calculator.figure("Доходность, %"), 15);
  await calculator.screenshot("1-3-priced");
  await calculator.click("Взять КБД биржи на 31.03.2026");
  await calculator.show("Стресс-тест");
  await calculator.choose("Сценарий", { label: "Ставки +200 б. п." });
  // Both flows are within 730 days, so every rate is the 2-year one, and the bond's own is 15% + 2%.
  const quarter = calculator.page.locator("tr.opens").nth(3);
  assertNear(number(await quarter.locator("td").nth(2).innerText()), 1150 / 1.17, 0.005);
  await calculator.screenshot("1-4-stress");
  await quarter.getByRole("button").click();
  await calculator.page.locator("tr.inside:visible").scrollIntoViewIfNeeded();
  await calculator.screenshot("1-5-working");
});

/** A client's workbook of 200 one-year discount bonds at 250 bp over a 10% curve, three of them booked wrongly. */
function clientWorkbook() {
  const ids = Array.from({ length: 200 }, (_, place) => `ОБЛ-${String(place + 1).padStart(3, "0")}`);
  const errors = { "ОБЛ-017": 1.1, "ОБЛ-120": 0.8, "ОБЛ-200": 1.05 };
  const sheets = {
    Бумаги: [["Перечень облигаций на 31.03.2026"], [], ["Код бумаги", "Эмитент", "Номинал", "Дата погашения", "Ставка купона, %"], ...ids.map((id) => [id, "Альфа", 1125, "31.03.2027", 0])],
    Позиции: [["Код бумаги", "Кол-во, шт.", "Балансовая стоимость, руб."], ...ids.map((id) => [id, 100, Math.round(100_000 * (errors[id] ?? 1))])],
    Рейтинги: [["Бумага или эмитент", "Агентство", "Рейтинг"], ["Альфа", "Fitch", "BB"]],
    Спреды: [["Рейтинг", "Спред, б. п."], ["BB", 250]],
    КБД: [["Дата", "Срок, лет", "Ставка, %"], ["31.03.2026", 1, 10]],
  };
  const cell = (value) => `<table:table-cell office:value-type="${typeof value === "number" ? `float" office:value="${value}` : "string"}"><text:p>${value}</text:p></table:table-cell>`;
  const tables = Object.entries(sheets).map(([name, rows]) => `<table:table table:name="${name}">${rows.map((row) => `<table:table-row>${row.map(cell).join("") || "<table:table-cell/>"}</table:table-row>`).join("")}</table:table>`);
  const spaces = ["office", "table", "text"].map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`).join(" ");
  const path = `${root}target/tmp/Портфель.fods`;
  mkdirSync(dirname(path), { recursive: true });
  const body = `<office:body><office:spreadsheet>${tables.join("")}</office:spreadsheet></office:body>`;
  writeFileSync(path, `<?xml version="1.0" encoding="UTF-8"?><office:document ${spaces} office:mimetype="application/vnd.oasis.opendocument.spreadsheet">${body}</office:document>`);
  convert(path, "xlsx");
  return path.replace(/fods$/, "xlsx");
}

test("a 200-bond workbook, to a reconciliation and an exported workbook", async () => {
  const calculator = await open(RUSSIAN);
  await calculator.drop(clientWorkbook());
  assert.match(await calculator.text(".notices"), /Ценные бумаги \(200 строк\), Позиции \(200 строк\)/);
  await calculator.screenshot("2-1-dropped");
  await calculator.show("Справедливая стоимость", "Сравнение и сверка");
  assert.equal(await calculator.figure("Существенных расхождений"), 3);
  assert.equal(await calculator.figure("Балансовая стоимость минус справедливая, руб."), 10_000 - 20_000 + 5_000);
  assert.deepEqual((await calculator.rows()).slice(0, 3).map((row) => row.Бумага), ["ОБЛ-120", "ОБЛ-017", "ОБЛ-200"]);
  await calculator.screenshot("2-2-reconciled");
  await calculator.select("ОБЛ-120");
  await calculator.screenshot("2-3-largest");
  const exported = await calculator.export("Книга Excel с формулами");
  convert(exported, "csv:Text - txt - csv (StarCalc):9,34,76,1,,0,false,false,false,false,false,-1");
  const rows = (sheet) => readFileSync(exported.replace(/\.xlsx$/, `-${sheet}.csv`), "utf8").trim().split("\n").slice(1).map((line) => line.replaceAll('"', "").split("\t"));
  assert.deepEqual([rows("Результаты").length, rows("Результаты")[0][0]], [200, "ОБЛ-120"]);
  assert.equal(new Set(rows("Проверка").filter((row) => Math.abs(row[3] - 1000) < 1e-9).map((row) => row[0])).size, 200);
});

test("explaining one NSD price to a client", async () => {
  const calculator = await open(RUSSIAN);
  await calculator.show("Справедливая стоимость", "НРД");
  await calculator.select("NEFT-2");
  const price = await calculator.figure("Справедливая стоимость, % номинала");
  await calculator.screenshot("3-1-price");
  await calculator.show("Методики", "НРД: рублёвые облигации");
  const shown = async () => Object.values(await calculator.figures()).map(number);
  assert.equal((await shown())[0], price);
  await calculator.screenshot("3-2-route");
  await calculator.page.getByRole("slider", { name: /спред/i }).press("PageUp");
  await calculator.settled();
  assert.ok((await shown())[0] < price && (await shown()).includes(price), "a wider spread lowers the price, beside the case's own");
  assert.ok(await calculator.page.getByRole("button", { name: "Отменить" }).isDisabled(), "the case is untouched");
  await calculator.screenshot("3-3-slider");
  const client = await open({ ...RUSSIAN, file: await calculator.export("Калькулятор с этим расчётом внутри") });
  await client.show("Справедливая стоимость", "НРД");
  await client.select("NEFT-2");
  assert.equal(await client.figure("Справедливая стоимость, % номинала"), price);
});
