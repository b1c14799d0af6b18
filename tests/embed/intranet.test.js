// The web folder on servers as intranets have them.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { click, INTRANET, outputs, policy, ready, root, shows, STRICT, visitor } from "./support.js";

const visit = visitor();

/** examples/case.html has its result, in the host's text and in the calculator. */
async function assertWorks(page, workers = 1) {
  await outputs(page, "25.00");
  await shows(page, "25,00");
  assert.equal(page.workers().length, workers);
}

async function download(page, name) {
  await page.locator(".menu summary").click();
  const [file] = await Promise.all([page.waitForEvent("download"), click(page, name)]);
  return readFileSync(await file.path());
}

/** The page says what to ask for, and logs the cause. */
async function assertPlainMessage(page, cause) {
  await page.getByRole("alert").first().waitFor();
  const [russian, english] = await page.getByRole("alert").allInnerTexts();
  assert.match(russian, /Попросите администратора.*WebAssembly.*wasm-unsafe-eval/);
  assert.match(english, /Ask your administrator.*WebAssembly.*wasm-unsafe-eval/);
  assert.match(page.faults.splice(0).join("\n"), cause);
}

test("under a sub-path", async () => {
  const base = "/отдел рисков/tools/v1/";
  await assertWorks(await visit(`${base}examples/case.html`, { base }));
  await ready(await visit(base, { base }));
});

test("with the wasm served as the wrong type", async () => {
  const headers = (path) => ({ "x-content-type-options": "nosniff", ...(path.endsWith(".wasm") && { "content-type": "text/plain" }) });
  await assertWorks(await visit("/examples/case.html", { headers }));
});

test("over plain HTTP, with no clipboard API and no crypto.subtle, it still copies and fingerprints", async () => {
  const page = await visit("/examples/element.html", { host: INTRANET });
  assert.deepEqual(await page.evaluate(() => [isSecureContext, "clipboard" in navigator, "subtle" in crypto]), [false, false, false]);
  await ready(page);

  await page.getByText("Templates", { exact: true }).click();
  await click(page, "Copy the template");
  await page.getByText("Copied. Paste it into Excel.").waitFor();
  await page.evaluate(() => document.body.prepend(Object.assign(document.createElement("textarea"), { id: "excel" })));
  await page.locator("#excel").press("ControlOrMeta+v");
  assert.match(await page.locator("#excel").inputValue(), /^Security\t/);

  await page.locator("input[type=file]").setInputFiles(["securities", "flows", "curves"].map((name) => `${root}tests/examples/analytics/${name}.csv`));
  await page.getByText("The sample has made way for your data.").waitFor();
  await ready(page);
  const sum = createHash("sha256").update(readFileSync(`${root}tests/examples/analytics/flows.csv`)).digest("hex");
  assert.ok(String(await download(page, "Report to print")).includes(sum));
});

test("in a host page in windows-1251", async () => {
  const alphabet = new TextDecoder("windows-1251").decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const text = readFileSync(`${root}www/examples/case.html`, "utf8").replace("utf-8", "windows-1251");
  const files = { "examples/case.html": Uint8Array.from(text, (letter) => alphabet.indexOf(letter)) };
  const headers = (path) => (path.endsWith(".js") ? { "content-type": "text/javascript; charset=windows-1251" } : {});
  const page = await visit("/examples/case.html", { files, headers });
  await assertWorks(page);
  assert.deepEqual(await page.evaluate(() => [document.characterSet, document.title]), ["windows-1251", "Карточка облигации"]);
  assert.deepEqual(await page.locator(".tabs button").allTextContents(), ["Облигация", "Стресс-тест"]);
  assert.match(await page.locator(".title").innerText(), /Бескупонная/);
});

test("under a strict policy, every view, the grid and an export cause no violation", async () => {
  const page = await visit("/", policy(STRICT));
  await ready(page);
  assert.equal(page.workers().length, 1);
  await page.locator(".sheets button").first().click();
  await page.locator(".grid table").waitFor();
  assert.equal((await download(page, "Excel workbook with formulas")).toString("latin1", 0, 2), "PK");
  for (const tab of await page.locator(".tabs button").allTextContents()) {
    await click(page, tab);
    for (const part of await page.locator(".segments button:visible").all()) {
      if (await part.isVisible()) await part.click();
      await ready(page);
    }
  }
  assert.deepEqual(page.faults, []);
});

test("under a strict policy, the examples run", async () => {
  await assertWorks(await visit("/examples/case.html", policy(STRICT)));
  await outputs(await visit("/examples/evaluate.html", policy(STRICT)), "1000");
});

test("where workers are forbidden, the engine runs in slices and gives the same results", async () => {
  const init = () => addEventListener("fairbond-results", ({ detail }) => (window.latest = detail));
  const results = [];
  for (const [rules, workers] of [[STRICT, 1], [`${STRICT}; worker-src 'none'`, 0]]) {
    const page = await visit("/examples/element.html", { init, ...policy(rules) });
    await click(page, "Stress");
    await page.waitForFunction(() => window.latest?.method === "stress");
    results.push(await page.evaluate(() => window.latest));
    assert.equal(page.workers().length, workers);
    page.faults = page.faults.filter((fault) => !fault.includes("worker-src 'none'"));
  }
  assert.ok(results[0].results.length > 100);
  assert.deepEqual(results[1], results[0]);
});

test("where there is no Worker at all, it works too", async () => {
  await assertWorks(await visit("/examples/case.html", { init: () => delete window.Worker }), 0);
});

test("with no WebAssembly, the element and the single file say what to ask for", async () => {
  const init = () => delete window.WebAssembly;
  for (const path of ["/examples/element.html", "/fairbond.html"]) await assertPlainMessage(await visit(path, { init }), /WebAssembly is not defined/);
});

test("where the policy blocks wasm, the element says so and `evaluate` rejects", async () => {
  const page = await visit("/examples/element.html", policy(STRICT.replace(" 'wasm-unsafe-eval'", "")));
  await assert.rejects(page.evaluate(async () => (await import("../fairbond.js")).evaluate({ method: "curve" })), /CompileError/);
  await assertPlainMessage(page, /Content Security Policy/i);
});

test("where a gateway has replaced the wasm with a page, the element says so", async () => {
  await assertPlainMessage(await visit("/examples/element.html", { files: { "fairbond.wasm": "<h1>Blocked</h1>" } }), /CompileError/);
});

test("where the policy blocks inline scripts, the single file says to open it from disk", async () => {
  const page = await visit("/fairbond.html", policy(STRICT));
  await page.getByText("Save this file to disk").waitFor();
  assert.match(page.faults.splice(0).join("\n"), /inline script/);
});
