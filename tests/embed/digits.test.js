// The sample under every method, to the last bit: natively, in Node, and in the single file opened from disk.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { evaluate } from "../../dist/package/fairbond.js";
import { launch } from "../support/browser.js";
import { launchFirefox } from "./firefox.js";
import { root } from "./support.js";

const SINGLE_FILE = pathToFileURL(`${root}dist/fairbond.html`).href;

/** The buttons that open each method. */
const PATHS = {
  analytics: ["Bond"],
  stress: ["Stress"],
  ncc: ["Fair value", "NCC"],
  nsd: ["NSD"],
  nav: ["Net assets"],
  compare: ["Compare and reconcile"],
  curve: ["Curves"],
};

function natively(method) {
  const { stdout, error } = spawnSync(`${root}target/debug/fairbond`, [method, "--format", "json"], { encoding: "utf8", maxBuffer: 1 << 28 });
  assert.ifError(error);
  const result = JSON.parse(stdout);
  assert.ok(result.results.some((row) => Object.values(row).some((value) => typeof value === "number")), method);
  return result;
}

const native = Object.fromEntries(Object.keys(PATHS).map((method) => [method, natively(method)]));

/** Runs in the page, under either driver: opens each method, and returns the text of its JSON export. */
async function exportAll(paths) {
  const inside = document.querySelector("fairbond-calculator").shadowRoot;
  const settled = async () => {
    do await new Promise((resolve) => setTimeout(resolve, 20));
    while (!inside.querySelector('.app[aria-busy="false"]'));
  };
  const button = (label) => [...inside.querySelectorAll("button")].find((button) => button.textContent.trim() === label);
  await settled();
  button("EN")?.click();
  await settled();
  HTMLAnchorElement.prototype.click = () => {};
  const texts = {};
  for (const [method, labels] of Object.entries(paths)) {
    for (const label of labels) {
      button(label).click();
      await settled();
    }
    const file = await new Promise((resolve) => {
      URL.createObjectURL = (blob) => (resolve(blob), "blob:");
      button("Results as JSON").click();
    });
    texts[method] = await file.text();
  }
  return texts;
}

/** The page shows some of the command's notes in other places, so diagnostics are left out. */
const figures = ({ method, date, results, totals }) => ({ method, date, results, totals });

async function assertSameInPage(page) {
  await page.goto(SINGLE_FILE);
  const texts = await page.evaluate(exportAll, PATHS);
  for (const method of Object.keys(PATHS)) assert.deepEqual(figures(JSON.parse(texts[method])), figures(native[method]));
}

test("Node gives the native digits", async () => {
  for (const method of Object.keys(PATHS)) assert.deepEqual(await evaluate({ method }), native[method]);
});

for (const [zone, timezoneId, minutesBehind] of [["UTC−8", "Etc/GMT+8", 480], ["UTC+12", "Etc/GMT-12", -720]]) {
  test(`Chromium at ${zone} gives the native digits`, async (t) => {
    const browser = await launch();
    t.after(() => browser.close());
    const page = await browser.newPage({ timezoneId, offline: true });
    await assertSameInPage(page);
    assert.equal(await page.evaluate(() => new Date().getTimezoneOffset()), minutesBehind);
  });
}

test("Firefox gives the native digits", async (t) => {
  const browser = await launchFirefox();
  t.after(() => browser.close());
  await assertSameInPage(await browser.newPage());
});
