// <fairbond-calculator> as a guest in someone else's page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertBond, bond, click, hostPage, outputs, ready, shows, visitor } from "./support.js";

const visit = visitor();
const ELEMENT = "<fairbond-calculator></fairbond-calculator>";

const host = (body, options) => visit("/host.html", { files: { "host.html": hostPage(body) }, ...options });
const tabs = (scope) => scope.locator(".tabs button").allTextContents();
const style = (locator, name) => locator.first().evaluate((element, name) => getComputedStyle(element)[name], name);

/** Sets the `case` property, and returns the results that the element then reports. */
const load = (element, value) =>
  element.evaluate((element, value) => {
    element.case = value;
    return new Promise((resolve) => element.addEventListener("fairbond-results", ({ detail }) => resolve(detail), { once: true }));
  }, value);

test("one script tag and the element open the computed sample, with the engine in a worker", async () => {
  const page = await visit("/examples/element.html");
  await ready(page);
  assert.deepEqual(await tabs(page), ["Bond", "Stress", "Fair value", "Curves", "Methods"]);
  assert.match(await page.locator(".figures").first().innerText(), /\d\.\d\d/);
  assert.equal(page.workers().length, 1);
});

test("the page lists the licences of its libraries", async () => {
  const page = await visit("/");
  await page.getByText("Licences", { exact: true }).click();
  const text = await page.locator(".licences pre").innerText();
  for (const expected of [/^leptos \S+: MIT$/m, /^encoding_rs .*BSD-3-Clause/m, /Permission is hereby granted/]) assert.match(text, expected);
});

test("the host's styles change no pixel of it, and its own do not leak", async () => {
  const frame = "fairbond-calculator { position: absolute; top: 0; left: 0; width: 1200px; height: 800px }";
  const hostile = `html { font-size: 40px } :root { --ink: red; --paper: black }
    * { color: lime !important; font: italic 30px/3 monospace !important; letter-spacing: 4px; text-transform: uppercase;
        text-align: center; text-indent: 2em; white-space: pre; direction: rtl; box-sizing: content-box }
    div, button, table, input, .app { display: none !important }`;
  const pictures = [];
  for (const css of [hostile, ""]) {
    const page = await host(`<style>${frame} ${css}</style><p class="fairbond dark hint">Host</p>${ELEMENT}`);
    await ready(page);
    pictures.push(await page.screenshot({ clip: { x: 0, y: 0, width: 1200, height: 800 } }));
    if (!css) assert.equal(await style(page.locator("body > p"), "color"), "rgb(0, 0, 0)");
  }
  assert.ok(pictures[0].equals(pictures[1]));
});

test("it touches nothing of the host's: title, address, language, markup, globals, storage or keys", async () => {
  const init = () => {
    const touched = (window.touched = []);
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) Object.defineProperty(window, name, { get: () => void touched.push(name) });
    const listen = EventTarget.prototype.addEventListener;
    EventTarget.prototype.addEventListener = function (type, ...rest) {
      const isHosts = [undefined, window, document, document.documentElement, document.body].includes(this);
      if (isHosts && new Error().stack.includes("/fairbond.js")) touched.push(type);
      return listen.call(this, type, ...rest);
    };
  };
  const files = { "host.html": '<!doctype html><html lang="de"><title>Host</title><input id="own">' };
  const page = await visit("/host.html?a=1#b", { files, init });
  const state = () => page.evaluate(() => [document.documentElement.outerHTML, location.href, history.length, document.cookie, document.adoptedStyleSheets.length, Object.keys(window)]);
  await page.evaluate((markup) => document.body.insertAdjacentHTML("beforeend", markup), ELEMENT);
  await page.locator("#own").click();
  const before = await state();

  await page.evaluate(() => import("./fairbond.js").then(() => {}));
  await ready(page);
  assert.equal(await page.evaluate(() => document.activeElement.id), "own");
  const date = page.getByRole("textbox", { name: "Valuation date" });
  await date.fill("2026-04-01");
  await date.press("Enter");
  for (const name of ["Stress", "Light or dark", "RU"]) await click(page, name);
  await page.locator("#own").pressSequentially("text");
  await page.keyboard.press("Control+z");

  assert.equal(await page.locator("#own").inputValue(), "");
  assert.equal(await page.getByRole("textbox", { name: "Дата оценки" }).inputValue(), "01.04.2026");
  assert.deepEqual(await state(), before);
  assert.deepEqual(await page.evaluate(() => window.touched), []);
});

test("attributes choose the language, theme, views and read-only mode, and can be changed", async () => {
  const page = await host('<fairbond-calculator lang="ru" theme="dark" views="curves bond" readonly></fairbond-calculator>');
  await ready(page);
  const look = async () => ({
    tabs: await tabs(page),
    open: await page.locator('.tabs [aria-pressed="true"]').textContent(),
    scheme: await style(page.locator(".app"), "colorScheme"),
    takesData: await page.locator("textarea.paste").isVisible(),
    offersStart: await page.locator(".home button").isVisible(),
    takesDate: await page.locator(".date input").isEditable(),
  });
  assert.deepEqual(await look(), { tabs: ["Кривые", "Облигация"], open: "Кривые", scheme: "dark", takesData: false, offersStart: false, takesDate: false });

  await page.locator("fairbond-calculator").evaluate((element) => {
    for (const [name, value] of Object.entries({ lang: "en", theme: "light", views: "stress" })) element.setAttribute(name, value);
    element.removeAttribute("readonly");
  });
  await ready(page);
  assert.deepEqual(await look(), { tabs: ["Stress"], open: "Stress", scheme: "light", takesData: true, offersStart: false, takesDate: true });
});

test("it has a height of its own, and takes the one that the host sets", async () => {
  const page = await host(ELEMENT);
  const element = page.locator("fairbond-calculator");
  await ready(page);
  const heights = async () => [(await element.boundingBox()).height, (await page.locator(".app").boundingBox()).height];
  assert.deepEqual(await heights(), [760, 760]);
  await element.evaluate((element) => (element.style.height = "520px"));
  assert.deepEqual(await heights(), [520, 520]);
  await element.evaluate((element) => (element.style.minHeight = "900px"));
  assert.deepEqual(await heights(), [900, 900]);
});

test("without attributes it follows the browser's language and the system's theme", async () => {
  const page = await host(ELEMENT, { context: { locale: "ru-RU", colorScheme: "dark" } });
  await page.locator('.app.dark[lang="ru"]').waitFor();
  await page.emulateMedia({ colorScheme: "light" });
  await page.locator(".app:not(.dark)").waitFor();
  assert.equal(await style(page.locator(".app"), "colorScheme"), "light");
});

test("the property loads a case, the event reports results, and CSS variables set the accent and font", async () => {
  const page = await visit("/examples/case.html");
  await outputs(page, "25.00");
  await shows(page, "25,00");
  assert.equal(await style(page.locator(".brand p"), "color"), "rgb(122, 31, 92)");
  assert.equal(await style(page.locator(".figures dd"), "fontFamily"), "Georgia, serif");
});

test("the property may be set before the script has loaded", async () => {
  const page = await host(`${ELEMENT}<script>
    document.querySelector("fairbond-calculator").case = ${JSON.stringify(bond)};
    window.first = new Promise((resolve) => addEventListener("fairbond-results", ({ detail }) => resolve(detail)));
  </script>`);
  assertBond(await page.evaluate(() => window.first));
});

test("the property takes a saved case or null, refuses another shape, and an edit is reported", async () => {
  const page = await host(ELEMENT);
  const element = page.locator("fairbond-calculator");
  await ready(page);
  assertBond(await load(element, bond));
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Save case")]);
  assert.ok((await load(element, null)).results.length > 1);
  assertBond(await load(element, readFileSync(await download.path(), "utf8")));
  await assert.rejects(load(element, { file: bond.files }), /TypeError: file is not among/);

  await page.evaluate(() => addEventListener("fairbond-results", ({ detail }) => (window.latest = detail)));
  await page.getByRole("textbox", { name: "Its value" }).fill("50");
  await page.keyboard.press("Enter");
  await page.waitForFunction(() => window.latest);
  // 1000 / 500 − 1.
  assert.equal(await page.evaluate(() => window.latest.results[0].ytm_pct.toFixed(4)), "100.0000");
});

test("several share a page, each with a case and a language of its own", async () => {
  const page = await host(`${ELEMENT}<fairbond-calculator lang="ru"></fairbond-calculator>`);
  const [first, second] = [0, 1].map((place) => page.locator("fairbond-calculator").nth(place));
  await Promise.all([ready(first), ready(second)]);
  const sample = await first.locator(".view").innerText();
  assertBond(await load(second, bond));
  await shows(second, "25,00");
  await click(second, "Стресс-тест");
  assert.equal(await first.locator(".view").innerText(), sample);

  await second.evaluate((element) => element.remove());
  assertBond(await load(first, bond));
});

test("moving one keeps its work, removing it frees its worker and memory, and it can be put back", async () => {
  const init = () => {
    const { instantiate } = WebAssembly;
    window.memories = [];
    WebAssembly.instantiate = async (...given) => {
      const instance = await instantiate(...given);
      window.memories.push(new WeakRef(instance.exports.memory));
      return instance;
    };
  };
  const page = await host(`<main></main>${ELEMENT}`, { init });
  // Playwright's locators keep hold of what they have found, so this test does without them.
  const settled = () => page.waitForFunction(() => Boolean(document.querySelector("fairbond-calculator").shadowRoot?.querySelector('.app[aria-busy="false"]')));
  const living = async () => {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await page.requestGC();
    return page.evaluate(() => window.memories.map((memory) => memory.deref() !== undefined));
  };
  await settled();
  const [worker] = page.workers();

  await page.evaluate(() => document.querySelector("main").append((window.kept = document.querySelector("fairbond-calculator"))));
  assert.deepEqual(await living(), [true]);
  assert.deepEqual(page.workers(), [worker]);

  await Promise.all([worker.waitForEvent("close"), page.evaluate(() => window.kept.remove())]);
  for (let tries = 0; tries < 20 && (await living())[0]; tries++);
  assert.deepEqual(await living(), [false]);

  await page.evaluate(() => document.body.append(window.kept));
  await settled();
  assert.deepEqual(await living(), [false, true]);
});

test("the single file works in an iframe", async () => {
  const frame = (await visit("/examples/iframe.html")).frameLocator("iframe");
  await ready(frame);
  await click(frame, "Stress");
  assert.match(await frame.locator(".figures").first().innerText(), /\d\.\d\d/);
});
