// The examples of docs/embedding.md, as they are printed there.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { delimiter } from "node:path";
import { test } from "node:test";
import { outputs, ready, root, run, scratch, STRICT, visitor } from "./support.js";

const visit = visitor();
const manual = readFileSync(`${root}docs/embedding.md`, "utf8");
const fenced = [...manual.matchAll(/^```(\w*)\n(.*?)^```$/gms)];
const blocks = (language) => fenced.filter((block) => block[1] === language).map((block) => block[2]);

/** The start of the example bond's CSV row: at 80% of 1,000 it costs 800, and yields 25% in a year. */
const ROW = /^ZERO,2027-03-31,1000,0,80,800,25,/m;

test("the page has no example that these tests pass over", () => {
  assert.deepEqual(fenced.map((block) => block[1]), ["html", "html", "text", "js", "js", "js", "rust", "rust", "rust", "text", "sh"]);
});

test("the HTML examples work", async () => {
  const open = (body) => visit("/fairbond/host.html", { base: "/fairbond/", files: { "host.html": `<!doctype html>${body}` } });
  const [plain, withCase] = blocks("html");
  const page = await open(plain);
  await ready(page);
  assert.deepEqual(await page.locator(".tabs button").allTextContents(), ["Облигация", "Стресс-тест"]);
  await outputs(await open(withCase), "25.00");
});

test("the policy is the one that the intranet tests use", () => {
  assert.equal(blocks("text")[0].trim(), STRICT);
});

test("the JavaScript examples print what their comments say", () => {
  const cwd = scratch();
  cpSync(`${root}dist/package`, `${cwd}/node_modules/fairbond`, { recursive: true });
  for (const input of blocks("js")) assert.equal(run("node", ["--input-type=module"], { cwd, input }).trim(), input.match(/; \/\/ (.*)/)[1]);
});

// `cargo test --doc` runs every Rust example of the page as well.
test("the first Rust example is examples/value.rs, which values the bond", () => {
  assert.equal(blocks("rust")[0], readFileSync(`${root}examples/value.rs`, "utf8").replace(/^\/\/!.*\n\n/, ""));
  assert.match(run(`${root}target/debug/examples/value`, []), ROW);
});

test("the commands run, and the synopsis has the options of --help", () => {
  const [cwd, env] = [scratch(), { ...process.env, PATH: `${root}target/debug${delimiter}${process.env.PATH}` }];
  assert.match(run("sh", ["-ec", blocks("sh")[0]], { cwd, env }), ROW);
  assert.equal(readFileSync(`${cwd}/stress.xlsx`, "latin1").slice(0, 2), "PK");
  const options = (text) => text.match(/--(?!help|version)[a-z]+/g);
  assert.deepEqual(options(blocks("text")[1]), options(run("fairbond", ["--help"], { env })));
});
