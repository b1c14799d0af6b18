// `make bench`: prints the tables of docs/performance.md. `node bench/run.js PART...` runs only those parts.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { Bench } from "./page.js";
import { DATE, writeWorkload } from "./workload.js";

const FOLDER = "target/bench";
const RUNS = 5;

const median = (/** @type {number[]} */ values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const seconds = (/** @type {number} */ value) => `${value.toFixed(value < 10 ? 2 : 1)} s`;
const milliseconds = (/** @type {number} */ value) => `${Math.round(1000 * value)} ms`;
const megabytes = (/** @type {number} */ value) => `${Math.round(value)} MB`;
const task = (/** @type {number} */ longest) => (longest ? `${Math.round(longest)} ms` : "under 50 ms");

/** @param {(string | number)[][]} rows */
function table([header, ...rows]) {
  console.log(`\n${[header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}`);
}

/**
 * @param {string} program
 * @param {(string | number)[]} args
 */
const run = (program, ...args) => execFileSync(program, args.map(String), { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

/** @type {(name: string, ...args: (string | number)[]) => string} */
const example = (name, ...args) => run("cargo", "run", "--quiet", "--locked", "--release", "--example", name, "--", ...args);

/** @typedef {{ read: number[], calculate: number[], write: number[], error?: number }} Contender */

/**
 * This setting leaves the pasted scenarios alone, but every spread and price is computed again.
 * @param {Bench} bench
 * @param {number} count
 */
const recalculate = (bench, count) => bench.type("Quarters in a built-in scenario", String(21 + count));

async function contenders() {
  const files = writeWorkload(`${FOLDER}/fund`, 10_000);
  const outputs = [`${FOLDER}/browser.csv`, `${FOLDER}/native.csv`];
  /** @type {Contender} */
  const browser = { read: [], calculate: [], write: [] };
  /** @type {number[]} */
  const first = [];
  // The other contenders repeat in one process. A page's first calculation also compiles the wasm, so it is timed apart.
  for (let count = 0; count < RUNS; count++) {
    const bench = await Bench.open();
    browser.read.push((await bench.read(files)).seconds);
    first.push((await bench.click("Stress", ".tabs")).seconds);
    await bench.page.locator(".settings summary").click();
    browser.calculate.push((await recalculate(bench, 0)).seconds);
    browser.write.push((await bench.export("CSV", outputs[0])).seconds);
    await bench.browser.close();
  }
  const native = JSON.parse(example("stress_timing", RUNS, outputs[1], ...files));
  const { flows, ours, rivals } = JSON.parse(run(process.env.FAIRBOND_PYTHON ?? "python3", "bench/rivals.py", `${FOLDER}/fund`, DATE, RUNS, ...outputs));
  /** @type {Record<string, Required<Contender>>} */
  const all = { "Fairbond, in Chromium": { ...browser, error: ours[0] }, "Fairbond, native": { ...native, error: ours[1] }, ...rivals };
  const row = (/** @type {[string, Required<Contender>]} */ [name, { read, calculate, write, error }]) => {
    const [least, most] = [Math.min(...calculate), Math.max(...calculate)];
    const ratio = (median(calculate) / median(browser.calculate)).toFixed(2);
    return [name, `${seconds(median(calculate))} (${least.toFixed(2)} to ${most.toFixed(2)})`, ratio, seconds(median(read)), seconds(median(write)), error.toExponential(0)];
  };
  table([["", "Calculation", "÷ Chromium's", "Reading", "Writing", "Largest relative error"], ...Object.entries(all).map(row)]);
  console.log(`\n${(flows / 1e6).toFixed(1)} million discounted flows. A page's first calculation: ${seconds(median(first))}.`);
  assert.ok(readFileSync(outputs[0]).equals(readFileSync(outputs[1])), "the browser and the native build give the same digits");
  assert.ok(ours[0] <= 1e-12, "our prices are within 1e-12 of the plain formula's");
  assert.ok(Object.values(all).every(({ error }) => error <= 1e-9), "the contenders agree");
}

/** @param {Bench} bench */
async function edits(bench) {
  await bench.click("Securities", ".sheets");
  const times = [];
  const column = (await bench.page.locator(".grid thead button").allTextContents()).indexOf("Dirty price");
  for (let count = 0; count < 21; count++) {
    await bench.page.locator(".grid tbody td").nth(column).click();
    times.push((await bench.type("Dirty price, row 2", String(900 + count))).seconds);
  }
  return `${milliseconds(median(times))}, at most ${milliseconds(Math.max(...times))}`;
}

/** @param {boolean} worker */
async function aliveness(worker) {
  const timed = (/** @type {import("./page.js").Timing} */ timing) => `${seconds(timing.seconds)}; ${task(timing.longestTask)}`;
  const bench = await Bench.open({ worker });
  /** @type {Record<string, string>} */
  const found = { "Import; longest task": timed(await bench.read(writeWorkload(`${FOLDER}/fund`, 10_000))) };
  found["Stress; longest task"] = timed(await bench.click("Stress", ".tabs"));
  found["Edit of one bond, to repaint"] = await edits(bench);
  await bench.page.locator(".settings summary").click();
  /** @type {number[]} */
  const held = [];
  for (let count = 0; count < 100; count++) {
    await recalculate(bench, count);
    held.push(await bench.memory());
  }
  found["Memory after 10, 50 and 100 recalculations"] = [9, 49, 99].map((count) => megabytes(held[count])).join(", ");
  found["Export of the report; longest task"] = timed(await bench.export("Report", `${FOLDER}/report.html`));
  found["Export of CSV; longest task"] = timed(await bench.export("CSV", `${FOLDER}/export.csv`));
  found["Export of the workbook; longest task"] = timed(await bench.export("Excel", `${FOLDER}/export.xlsx`));
  found["Memory after the exports"] = megabytes(await bench.memory());
  await bench.browser.close();

  example("nsd_workload", `${FOLDER}/nsd`);
  const replay = await Bench.open({ worker });
  found["NSD import; longest task"] = timed(await replay.read(readdirSync(`${FOLDER}/nsd`).filter((name) => name.endsWith(".csv")).map((name) => `${FOLDER}/nsd/${name}`)));
  await replay.click("Fair value", ".tabs");
  found["NSD replay; longest task"] = timed(await replay.click("NSD", ".segments"));
  assert.equal(await replay.page.locator(".list .count").textContent(), "500 of 500");
  found["NSD memory"] = megabytes(await replay.memory());
  await replay.browser.close();
  return found;
}

async function page() {
  const [inWorker, inSlices] = [await aliveness(true), await aliveness(false)];
  table([["", "With a worker", "In slices"], ...Object.keys(inWorker).map((name) => [name, inWorker[name], inSlices[name]])]);
}

async function opening() {
  const times = [];
  for (let count = 0; count < RUNS; count++) {
    const bench = await Bench.open();
    times.push(bench.firstResult);
    await bench.browser.close();
  }
  console.log(`\nFirst result: ${milliseconds(median(times))} (${milliseconds(Math.min(...times))} to ${milliseconds(Math.max(...times))}). The single file: ${(statSync("dist/fairbond.html").size / 1e6).toFixed(2)} MB.`);
}

async function scale() {
  const rows = [];
  // 100,000 of these bonds would pass the limit of 2,000,000 rows in the flows table.
  for (const [count, fromTerms] of /** @type {const} */ ([[10_000, false], [80_000, false], [10_000, true], [100_000, true]])) {
    const bench = await Bench.open();
    const read = await bench.read(writeWorkload(`${FOLDER}/scale`, count, fromTerms));
    const calculate = await bench.click("Stress", ".tabs");
    assert.equal(await bench.page.locator(".list .count").textContent(), `${count.toLocaleString("en")} of ${count.toLocaleString("en")}`);
    rows.push([`${count.toLocaleString("en")}, from ${fromTerms ? "terms" : "flows"}`, seconds(read.seconds), seconds(calculate.seconds), megabytes(await bench.memory())]);
    await bench.browser.close();
  }
  table([["Bonds", "Reading", "Calculation", "Memory"], ...rows]);
}

console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`);
for (const [name, part] of Object.entries({ contenders, page, opening, scale })) {
  if (process.argv.length === 2 || process.argv.includes(name)) await part();
}
