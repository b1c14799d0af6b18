// The calculator as a user meets it: dist/fairbond.html, opened from disk with the network off.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { after, afterEach, before } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launch } from "../support/browser.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const SINGLE_FILE = `${root}dist/fairbond.html`;

/** A figure as the page shows it, in either language. */
export function number(text) {
  const plain = text.replace("−", "-").replace(/\s/g, "");
  return Number(plain.includes(".") ? plain.replaceAll(",", "") : plain.replace(",", "."));
}

export function assertNear(actual, expected, tolerance, what = "") {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what} ${actual} is not within ${tolerance} of ${expected}`);
}

export class Calculator {
  static async open(browser, { file = SINGLE_FILE, ...options } = {}) {
    const context = await browser.newContext({ offline: true, locale: "en-GB", viewport: { width: 1360, height: 900 }, ...options });
    const calculator = new Calculator(await context.newPage());
    await calculator.page.goto(pathToFileURL(file).href);
    await calculator.settled();
    return calculator;
  }

  faults = [];

  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => this.faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && this.faults.push(message.text()));
    page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || this.faults.push(`request to ${request.url()}`));
  }

  /** Waits until the engine has answered everything that was sent to it. */
  async settled() {
    const idle = this.page.locator('.app[aria-busy="false"]');
    await idle.waitFor();
    // A pane that has changed its height asks for its rows within two frames.
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done)))));
    await idle.waitFor();
  }

  async click(name, within = this.page) {
    await within.getByRole("button", { name, exact: typeof name === "string" }).first().click();
    await this.settled();
  }

  /** Opens a view, and then a method inside it or the list's pinned row. */
  async show(tab, method) {
    await this.click(tab, this.page.locator(".home, .tabs"));
    if (!method) return;
    if (await this.page.locator(".segments").getByRole("button", { name: method, exact: true }).count()) return this.click(method, this.page.locator(".segments"));
    await this.showList();
    await this.click(method, this.page.locator(".pinned"));
  }

  /** Brings the list into sight, on a page that has one column. */
  async showList() {
    const back = this.page.locator(".back button");
    if (await back.isVisible()) await back.click();
    await this.settled();
  }

  /** Opens the data rail, if it is folded. */
  async showData() {
    const folded = this.page.locator('.rail-switch[aria-expanded="false"]');
    if (await folded.count()) await folded.click();
  }

  async paste(text, target = this.page.locator("textarea.paste")) {
    await target.evaluate((element, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
    await this.settled();
  }

  async drop(...paths) {
    const files = paths.map((path) => [basename(path), readFileSync(path).toString("base64")]);
    await this.page.locator(".app").evaluate((app, files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of files) dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      app.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, files);
    await this.settled();
  }

  /** A cell of the grid that is in sight, by its column's heading and its row's number in the source. */
  async cell(heading, row) {
    const column = (await this.page.locator(".grid thead button").allTextContents()).indexOf(heading);
    assert.notEqual(column, -1, `the grid has no column “${heading}”`);
    return this.page.locator(`.grid tbody tr:has(th:text-is("${row}")) td`).nth(column);
  }

  /** Types into the field with this label, or into a cell such as “Face, row 2”, and presses Enter. */
  async type(label, text) {
    const [, heading, row] = /^(.+), row (\d+)$/.exec(label) ?? [];
    if (row) await (await this.cell(heading, row)).click();
    const field = this.page.getByRole("textbox", { name: label, exact: true }).first();
    await field.fill(text);
    await field.press("Enter");
    await this.settled();
  }

  async choose(label, option) {
    await this.page.getByRole("combobox", { name: label, exact: true }).first().selectOption(option);
    await this.settled();
  }

  async unfold(summary) {
    await this.page.locator("summary", { hasText: summary }).first().click();
  }

  async openTable(title) {
    await this.showData();
    await this.click(new RegExp(`^${title}`), this.page.locator(".sheets"));
  }

  async filter(text, pane = ".list") {
    await this.page.locator(`${pane} input[type=search]`).fill(text);
    await this.settled();
  }

  async select(id) {
    await this.showList();
    await this.filter(id);
    await this.page.locator(".list tbody .code").getByText(id, { exact: true }).first().click();
    // The list of a narrow page is now out of sight.
    await this.page.locator(".list input[type=search]").evaluate((field) => {
      field.value = "";
      field.dispatchEvent(new Event("input", { bubbles: true }));
    });
    await this.settled();
  }

  /** Adds these columns to the list. */
  async showColumns(...labels) {
    await this.page.locator(".chooser summary").click();
    for (const label of labels) await this.page.locator(".chooser").getByLabel(label, { exact: true }).check();
    await this.page.keyboard.press("Escape");
    await this.settled();
  }

  /** The headline figures, by label. */
  figures() {
    return this.page.locator(".figures > div").evaluateAll((all) => Object.fromEntries(all.map((one) => [one.firstChild.textContent, one.lastChild.textContent])));
  }

  async figure(label) {
    const figures = await this.figures();
    assert.ok(label in figures, `no “${label}” among ${JSON.stringify(figures)}\n${await this.text(".main")}`);
    return number(figures[label]);
  }

  /** The list's visible rows, each by its columns' headings. The first column gives the code. */
  rows() {
    return this.page.locator(".list table").evaluate((table) => {
      const text = (cell) => (cell.querySelector(".code") ?? cell).textContent;
      const [header, ...rows] = [...table.rows].map((row) => [...row.cells].map(text));
      return rows.map((row) => Object.fromEntries(header.map((label, place) => [label, row[place]])));
    });
  }

  async text(selector) {
    return (await this.page.locator(selector).allInnerTexts()).join("\n");
  }

  /** Clicks a button that hands out a file, and returns where that was saved. */
  async download(name) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.click(name)]);
    const path = `${root}target/downloads/${process.pid}-${Date.now()}/${download.suggestedFilename()}`;
    await download.saveAs(path);
    return path;
  }

  async export(item) {
    await this.page.locator(".menu summary").click();
    return this.download(item);
  }

  async results() {
    return JSON.parse(readFileSync(await this.export(/JSON/), "utf8"));
  }

  /** Into target/screenshots, for a person to look at. */
  async screenshot(name, options = {}) {
    mkdirSync(`${root}target/screenshots`, { recursive: true });
    await this.page.screenshot({ path: `${root}target/screenshots/${name}.png`, ...options });
  }
}

export const SCREENS = { laptop: { width: 1366, height: 768 }, desktop: { width: 1920, height: 1080 }, phone: { width: 390, height: 844 } };
/** Each language on each screen, as `[lang, screen]`. */
export const SETTINGS = ["en", "ru"].flatMap((lang) => Object.keys(SCREENS).map((screen) => [lang, screen]));

/** Returns a function that opens a fresh calculator. Each test fails on any script error or request. */
export function calculators() {
  let browser;
  const opened = [];
  before(async () => (browser = await launch()));
  afterEach(async () => {
    const faults = opened.flatMap((calculator) => calculator.faults);
    for (const calculator of opened.splice(0)) await calculator.page.context().close();
    assert.deepEqual(faults, []);
  });
  after(() => browser.close());
  return async (options) => {
    opened.push(await Calculator.open(browser, options));
    return opened.at(-1);
  };
}
