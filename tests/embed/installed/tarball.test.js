// The npm tarball, installed in an empty folder outside the checkout: `make test-package`.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { build } from "esbuild";
import { assertBond, bond, outputs, policy, root, run, scratch, shows, visitor } from "../support.js";

const visit = visitor();
const version = readFileSync(`${root}Cargo.toml`, "utf8").match(/^version = "(.+)"/m)[1];
const tarball = `fairbond-${version}.tgz`;
const cwd = scratch();
const installed = `${cwd}/node_modules/fairbond`;
const write = (name, text) => writeFileSync(`${cwd}/${name}`, text);
const BODY = '<!doctype html><meta charset="utf-8"><output></output><fairbond-calculator></fairbond-calculator>';

/** A page's script: a call, and the element. */
const script = (from) => `import { evaluate } from "${from}";
  const bond = ${JSON.stringify(bond)};
  document.querySelector("fairbond-calculator").case = bond;
  evaluate({ method: "analytics", ...bond }).then(({ results }) => (document.querySelector("output").value = results[0].z_spread_bp.toFixed(0)));`;

async function assertPageWorks(page) {
  await outputs(page, "1000");
  await shows(page, "25.00");
  assert.equal(page.workers().length, 1);
}

write("package.json", '{ "private": true, "type": "module" }');
run("npm", ["install", "--offline", "--no-audit", "--no-fund", `${root}dist/${tarball}`], { cwd });

test("it has the crate's version, its licences, and no dependencies", () => {
  const manifest = JSON.parse(readFileSync(`${installed}/package.json`, "utf8"));
  assert.deepEqual([manifest.name, manifest.version, manifest.dependencies], ["fairbond", version, undefined]);
  assert.deepEqual(readdirSync(installed).sort(), ["LICENCES.txt", "LICENSE-APACHE", "LICENSE-MIT", "README.md", "fairbond.d.ts", "fairbond.js", "package.json"]);
  assert.match(readFileSync(`${installed}/LICENCES.txt`, "utf8"), /^calamine \S+: MIT$/m);
});

test("Node values a bond and stresses it, then exits", () => {
  write("main.js", `import { evaluate } from "fairbond";
    const bond = ${JSON.stringify(bond)};
    console.log(JSON.stringify([await evaluate({ method: "analytics", ...bond }), await evaluate({ method: "stress", ...bond })]));`);
  const [analytics, stress] = JSON.parse(run("node", ["main.js"], { cwd, timeout: 120_000 }));
  assertBond(analytics);
  // With rates unchanged, a quarter on it is 274 days from redemption at the same 25%.
  const { dirty } = stress.results.find(({ scenario, quarter }) => scenario === "unchanged" && quarter === 1);
  assert.equal(dirty.toFixed(6), (1000 / 1.25 ** (274 / 365)).toFixed(6));
});

test("TypeScript accepts a right call and refuses a wrong one", () => {
  write("typed.ts", `import { evaluate, type Diagnostic } from "fairbond";
    export const found: Diagnostic[] = (await evaluate({ method: "nav", files: [{ name: "a.csv", text: "" }] })).diagnostics;
    const { working } = await evaluate({ method: "nav", working: ["NEFT-1"] });
    export const totals = working?.[0].entries.map((entry) => (entry.kind === "discounted" ? entry.total : null));
    const element = document.createElement("fairbond-calculator");
    element.case = null;
    element.addEventListener("fairbond-results", ({ detail }) => detail.results?.length);
    // @ts-expect-error There is no such method.
    await evaluate({ method: "price" });`);
  assert.equal(run(`${root}node_modules/.bin/tsc`, ["--noEmit", "--strict", "--target", "es2022", "--module", "nodenext", "typed.ts"], { cwd }), "");
});

test("a bundler needs no configuration, and its output no connection", async () => {
  write("page.js", script("fairbond"));
  await build({ absWorkingDir: cwd, entryPoints: ["page.js"], bundle: true, minify: true, outdir: "out" });
  const files = { "index.html": `${BODY}<script src="page.js"></script>` };
  await assertPageWorks(await visit("/", { folder: `${cwd}/out`, files, ...policy("default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:") }));
});

test("a plain browser module imports it", async () => {
  const files = { "index.html": `${BODY}<script type="module">${script("./fairbond.js")}</script>` };
  await assertPageWorks(await visit("/", { folder: installed, files }));
});

test("SHA256SUMS covers what ships, and is right", () => {
  const sums = new Map(readFileSync(`${root}dist/SHA256SUMS`, "utf8").trim().split("\n").map((line) => line.split("  ").reverse()));
  for (const path of ["fairbond.html", tarball, "web/fairbond.wasm", "web/fairbond.js", "LICENCES.txt"]) assert.ok(sums.has(path), path);
  for (const [path, sum] of sums) assert.equal(createHash("sha256").update(readFileSync(`${root}dist/${path}`)).digest("hex"), sum, path);
});
