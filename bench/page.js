// The shipped single file in Chromium, driven through its own controls and timed from inside the page.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { launch } from "../tests/support/browser.js";

/**
 * Runs in the page before its own script. An action is timed from its event to the first frame painted
 * after the calculator says that it is no longer busy.
 * @param {boolean} worker
 */
function instrument(worker) {
  if (!worker) Reflect.deleteProperty(globalThis, "Worker");
  const probe = { longest: 0, painted: Promise.resolve(0) };
  const watch = (/** @type {number} */ started, shown = ".app[aria-busy=false]") => {
    probe.painted = new Promise((done) => {
      const check = () => {
        if (document.querySelector("fairbond-calculator")?.shadowRoot?.querySelector(shown)) setTimeout(() => done(performance.now() - started));
        else requestAnimationFrame(check);
      };
      requestAnimationFrame(check);
    });
  };
  watch(0, ".figures");
  // Unlike `change`, these two come out of a shadow root.
  addEventListener("input", (event) => watch(event.timeStamp), true);
  addEventListener("click", (event) => watch(event.timeStamp), true);
  addEventListener("keydown", (event) => watch(event.timeStamp), true);
  new PerformanceObserver((tasks) => tasks.getEntries().forEach(({ duration }) => (probe.longest = Math.max(probe.longest, duration)))).observe({ type: "longtask" });
  Object.assign(globalThis, { probe });
}

/** @typedef {{ seconds: number, longestTask: number }} Timing `longestTask` is 0 if none reached 50 ms. */

export class Bench {
  /** Each has a browser of its own, so that its memory is its own. */
  static async open({ worker = true } = {}) {
    const browser = await launch();
    const page = await browser.newPage({ locale: "en-GB", viewport: { width: 1360, height: 900 } });
    page.setDefaultTimeout(600_000);
    await page.addInitScript(instrument, worker);
    // A browser that has just started is still busy with itself.
    await page.waitForTimeout(2000);
    await page.goto(pathToFileURL("dist/fairbond.html").href);
    const bench = new Bench(browser, page);
    bench.firstResult = (await bench.timing()).seconds;
    return bench;
  }

  firstResult = 0;

  /**
   * @param {import("playwright-core").Browser} browser
   * @param {import("playwright-core").Page} page
   */
  constructor(browser, page) {
    this.browser = browser;
    this.page = page;
  }

  /** @returns {Promise<Timing>} of the last action */
  timing() {
    return this.page.evaluate(async () => {
      const probe = Reflect.get(globalThis, "probe");
      const seconds = (await probe.painted) / 1000;
      await new Promise((done) => setTimeout(done, 50));
      const longestTask = probe.longest;
      probe.longest = 0;
      return { seconds, longestTask };
    });
  }

  /**
   * @param {string} name
   * @param {string} within
   */
  async click(name, within = ".app") {
    await this.page.locator(`${within} button`, { hasText: name }).first().click();
    return this.timing();
  }

  /**
   * Under the Curves view, which has next to nothing to calculate.
   * @param {string[]} paths
   */
  async read(paths) {
    await this.click("Curves", ".tabs");
    await this.click("Clear all");
    await this.page.locator("input[type=file]").setInputFiles(paths);
    return this.timing();
  }

  /**
   * @param {string} label
   * @param {string} text
   */
  async type(label, text) {
    const field = this.page.locator(`input[aria-label="${label}"]`);
    await field.fill(text);
    await field.press("Enter");
    return this.timing();
  }

  /**
   * @param {string} item
   * @param {string} path
   */
  async export(item, path) {
    await this.page.locator(".menu summary").click();
    const [download, timing] = await Promise.all([this.page.waitForEvent("download"), this.click(item, ".menu")]);
    await download.saveAs(path);
    return timing;
  }

  /** In MB: what the tab's process, with its worker, holds that it does not share. Linux only. */
  async memory() {
    const session = await this.browser.newBrowserCDPSession();
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const held = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]));
    return Math.max(...held) / 1024;
  }
}
