// Installing the last commit from source, in empty folders outside the checkout: `make test-install`.
// To take minutes and not an hour, the installs are debug builds, and all three start from a copy of the
// checkout's compiled dependencies. Fairbond itself is compiled anew each time.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch } from "../../support/browser.js";
import { assertBond, bond, PATIENCE, root, run, scratch, shows } from "../support.js";

const repository = `${scratch()}/fairbond.git`;
run("git", ["clone", "--quiet", "--bare", root, repository]);
const url = pathToFileURL(repository).href;

function clone() {
  const folder = `${scratch()}/fairbond`;
  run("git", ["clone", "--quiet", url, folder]);
  return folder;
}

function borrow(path, folder) {
  if (!existsSync(root + path)) return;
  mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
  run("cp", ["-a", root + path, `${folder}/${path}`]);
}

function assertInstalls(...source) {
  const cwd = scratch();
  borrow("target/debug", cwd);
  run("cargo", ["install", "--locked", "--debug", "--root", cwd, "--target-dir", `${cwd}/target`, ...source], { cwd });
  for (const { name, text } of bond.files) writeFileSync(`${cwd}/${name}`, text);
  const fairbond = (...args) => JSON.parse(run(`${cwd}/bin/fairbond`, [...args, "--format", "json"], { cwd }));
  assertBond(fairbond("analytics", ...bond.files.map(({ name }) => name), "--date", bond.date));
  assert.ok(fairbond("stress").results.length > 100, "the sample is inside");
}

test("cargo install from the output of cargo package", () => {
  const [folder, unpacked] = [clone(), scratch()];
  run("cargo", ["package", "--locked", "--no-verify", "--target-dir", "target"], { cwd: folder });
  const crate = readdirSync(`${folder}/target/package`).find((name) => name.endsWith(".crate"));
  run("tar", ["-xzf", `${folder}/target/package/${crate}`, "--strip-components", "1"], { cwd: unpacked });
  assertInstalls("--path", unpacked);
});

test("cargo install --git from a local URL", () => {
  assertInstalls("--git", url, "fairbond");
});

test("a clone builds and serves the page with `make run`", async (t) => {
  const cwd = clone();
  borrow("target/wasm-build", cwd);
  const make = spawn("make", ["run", "PORT=0"], { cwd, detached: true, stdio: ["ignore", "pipe", "inherit"] });
  t.after(() => make.exitCode === null && process.kill(-make.pid));
  let address;
  for await (const line of createInterface({ input: make.stdout })) {
    address = line.match(/http:\/\/127\.0\.0\.1:\d+\//)?.[0];
    if (address) break;
  }
  assert.ok(address, "make run ended without serving");

  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage({ locale: "en-GB" });
  page.setDefaultTimeout(PATIENCE);
  await page.goto(address);
  await page.locator("input[type=file]").setInputFiles(bond.files.map(({ name, text }) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) })));
  await page.getByText("The sample has made way for your data.").waitFor();
  await page.getByRole("textbox", { name: "Valuation date" }).fill(bond.date);
  await page.keyboard.press("Enter");
  await shows(page, "25.00");
});
