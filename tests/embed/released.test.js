// The examples of version 0.1.0 stand for the programs that were written against it. The other tests of this folder
// run them, and these tests make sure that nobody has edited one to keep it running. Add new examples beside them.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { root } from "./support.js";

/** The first 16 digits of each file's SHA-256, as it was released. */
const FILES = {
  "examples/value.rs": "7bc2563212a9ee43",
  "www/examples/bond.js": "c2d1ebf71ad9a0da",
  "www/examples/case.css": "08e4375b138d6e84",
  "www/examples/case.html": "deb1cd790840e11f",
  "www/examples/case.js": "5e98a859637f48b7",
  "www/examples/element.html": "1221cac738b2cf93",
  "www/examples/evaluate.html": "059f15de7e05e045",
  "www/examples/evaluate.js": "df43af6613f0f72d",
  "www/examples/iframe.html": "dcfcbf9589043874",
};

/** The same for the examples printed in docs/embedding.md. */
const SNIPPETS = {
  "the element": "c3b2249af50cc415",
  "the element with a case": "c66df7b0d3d1c1ac",
  "evaluate": "61313e267323cb8e",
  "evaluate with bad input": "155c23d0a9fb872f",
  "the Rust call": "728c852451a97cec",
  "the commands": "f8bb6ccfcdfbce87",
};

const hash = (text) => createHash("sha256").update(text).digest("hex").slice(0, 16);

test("the released example files are unchanged", () => {
  for (const [path, released] of Object.entries(FILES)) assert.equal(hash(readFileSync(root + path)), released, path);
});

test("the manual still prints each released example", () => {
  const manual = readFileSync(`${root}docs/embedding.md`, "utf8");
  const printed = [...manual.matchAll(/^```\w*\n(.*?)^```$/gms)].map((block) => hash(block[1]));
  for (const [name, released] of Object.entries(SNIPPETS)) assert.ok(printed.includes(released), name);
});
