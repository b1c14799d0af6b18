// No data leaves the single file: it asks for nothing, and the browser would not let it.
import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/build/server.js";
import { launch } from "../support/browser.js";
import { click, PATIENCE, ready, root, scratch } from "./support.js";

/** A copy with nothing beside it. */
const file = pathToFileURL(`${scratch()}/Калькулятор облигаций.html`);
let browser;

before(async () => {
  copyFileSync(`${root}dist/fairbond.html`, file);
  browser = await launch();
});
after(() => browser.close());

async function newPage(options) {
  const page = await browser.newPage({ locale: "en-GB", ...options });
  page.setDefaultTimeout(PATIENCE);
  return page;
}

test("with the network off, it opens every view and makes no request", async () => {
  const page = await newPage({ offline: true });
  const [requests, errors] = [[], []];
  page.context().on("request", (request) => request.url().startsWith("blob:") || requests.push(request.url()));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(file.href);
  for (const tab of ["Stress", "Fair value", "Curves", "Methods", "Bond"]) await click(page, tab);
  assert.deepEqual({ requests, errors }, { requests: [file.href], errors: [] });
});

test("with the network on, its policy stops the page and its worker from reaching a server", async (t) => {
  const served = [];
  const server = await serve(`${root}dist`, { headers: (path) => (served.push(path), { "access-control-allow-origin": "*" }) });
  t.after(server.close);
  const url = `http://127.0.0.1:${server.port}/LICENCES.txt`;
  const tryFetch = (url) => fetch(url).then(() => "reached", () => "refused");

  const page = await newPage();
  await page.goto(file.href);
  await ready(page);
  await page.evaluate(() => {
    window.broken = new Set();
    addEventListener("securitypolicyviolation", (event) => window.broken.add(event.effectiveDirective));
  });
  assert.equal(await page.evaluate(tryFetch, url), "refused");
  assert.equal(await page.workers()[0].evaluate(tryFetch, url), "refused");
  await page.evaluate((url) => {
    const add = (tag, properties) => document.body.appendChild(Object.assign(document.createElement(tag), properties));
    for (const tag of ["img", "script", "iframe"]) add(tag, { src: url });
    add("link", { rel: "stylesheet", href: url });
    add("form", { action: url }).submit();
  }, url);
  const expected = ["connect-src", "form-action", "frame-src", "img-src", "script-src-elem", "style-src-elem"];
  await page.waitForFunction((count) => window.broken.size >= count, expected.length);
  assert.deepEqual(await page.evaluate(() => [...window.broken].sort()), expected);
  assert.deepEqual(served, []);

  // The same server is within reach of a file with no policy.
  await page.goto(pathToFileURL(`${root}www/examples/case.css`).href);
  assert.equal(await page.evaluate(tryFetch, url), "reached");
});
