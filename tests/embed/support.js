// Host pages on loopback servers, and the figures that the tests expect in them.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before } from "node:test";
import { fileURLToPath } from "node:url";
import { serve } from "../../scripts/build/server.js";
import { launch } from "../support/browser.js";

export { bond } from "../../www/examples/bond.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const STRICT = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; connect-src 'self'";
/** The browser maps this name to loopback. Unlike `localhost`, it is not a secure context over HTTP. */
export const INTRANET = "intranet.test";
/** In milliseconds: long, for a busy machine. */
export const PATIENCE = 120_000;

/** Server options that put this policy on every file. */
export const policy = (text) => ({ headers: () => ({ "content-security-policy": text }) });

/** A host page that loads the element's script. */
export const hostPage = (body) => `<!doctype html><meta charset="utf-8"><script type="module" src="fairbond.js"></script>${body}`;

const scratches = mkdtempSync(join(tmpdir(), "fairbond-"));
process.once("exit", () => rmSync(scratches, { recursive: true, force: true }));

/** An empty folder outside the checkout, removed when the process ends. */
export const scratch = () => mkdtempSync(join(scratches, "t"));

/** Runs a program that has to succeed, and returns its output. */
export function run(program, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: "utf8", maxBuffer: 1 << 28, ...options });
  assert.equal(status, 0, `${program} ${args.join(" ")}: ${error ?? stderr + stdout}`);
  return stdout;
}

/** The closed form for `bond`: 1000 / 800 − 1 = 25%, which is 1,000 bp over a flat 15%. */
export function assertBond({ results: [row], diagnostics }) {
  assert.deepEqual(diagnostics.filter(({ severity }) => severity === "error"), []);
  assert.deepEqual([row.id, row.ytm_pct.toFixed(6), row.z_spread_bp.toFixed(4)], ["ZERO", "25.000000", "1000.0000"]);
}

/** Waits until the calculator in `scope` (a page, a frame or a locator) has answered everything. */
export const ready = (scope) => scope.locator('.app[aria-busy="false"]').waitFor();

export async function click(scope, name) {
  await scope.getByRole("button", { name, exact: true }).first().click();
  await ready(scope);
}

/** Waits for text among the calculator's headline figures. */
export const shows = (scope, text) => scope.locator(".figures", { hasText: text }).first().waitFor();

/** Waits for text in the host page's own `<output>`. */
export const outputs = (page, text) => page.waitForFunction((text) => document.querySelector("output").value === text, text);

/**
 * Returns `visit(path, options)`, which serves a copy of `folder` with `files` added, and opens it in a fresh
 * profile. The other options are `host`, `context` (Playwright's), `init` (a script to run first) and the server's.
 * A test fails on any script error, policy violation or request to another server that it leaves in `page.faults`.
 */
export function visitor() {
  let browser;
  const visits = [];
  before(async () => (browser = await launch({ args: [`--host-resolver-rules=MAP ${INTRANET} 127.0.0.1`, "--no-proxy-server"] })));
  afterEach(async () => {
    const faults = visits.flatMap(({ page }) => page.faults);
    for (const { page, server } of visits.splice(0)) {
      await page.context().close();
      server.close();
    }
    assert.deepEqual(faults, []);
  });
  after(() => browser.close());

  return async (path, { folder = `${root}dist/web`, files = {}, host = "127.0.0.1", context, init, ...options } = {}) => {
    const site = scratch();
    cpSync(folder, site, { recursive: true });
    for (const [name, content] of Object.entries(files)) writeFileSync(join(site, name), content);
    const server = await serve(site, options);
    const origin = `http://${host}:${server.port}`;
    const page = await (await browser.newContext({ locale: "en-GB", viewport: { width: 1360, height: 900 }, ...context })).newPage();
    visits.push({ page, server });
    watch(page, origin);
    if (init) await page.addInitScript(init);
    await page.goto(origin + path);
    return page;
  };
}

/** Chromium reports each policy violation as a console error. It asks for an icon of its own accord. */
function watch(page, origin) {
  page.faults = [];
  page.setDefaultTimeout(PATIENCE);
  page.on("pageerror", (error) => page.faults.push(String(error)));
  page.on("console", (message) => {
    if (message.type() === "error" && !message.location().url.endsWith("/favicon.ico")) page.faults.push(message.text());
  });
  page.on("request", (request) => {
    if (new URL(request.url()).origin !== origin) page.faults.push(`request to ${request.url()}`);
  });
}
