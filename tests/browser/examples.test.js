// The worked examples, dropped into the page. Their figures come from a separate implementation.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { assertNear, calculators, root } from "./page.js";

const open = calculators();
const VIEWS = { analytics: ["Bond"], stress: ["Stress"], ncc: ["Fair value", "NCC"], nsd: ["Fair value", "NSD"], nav: ["Fair value", "Net assets"] };

for (const [method, view] of Object.entries(VIEWS)) {
  test(`the ${method} example agrees`, async () => {
    const folder = `${root}tests/examples/${method}`;
    const expected = JSON.parse(readFileSync(`${folder}/expected.json`, "utf8"));
    const calculator = await open();
    await calculator.drop(...readdirSync(folder).filter((name) => name.endsWith(".csv")).map((name) => `${folder}/${name}`));
    await calculator.type("Valuation date", expected.date);
    await calculator.show(...view);
    const { results } = await calculator.results();
    for (const { tolerance, ...wanted } of expected.results) {
      const row = results.find((row) => ["id", "scenario", "quarter"].every((key) => row[key] === wanted[key]));
      for (const [field, value] of Object.entries(wanted)) {
        if (typeof value === "number" && !["level", "method"].includes(field)) assertNear(row[field] ?? NaN, value, tolerance, `${row.id} ${field}`);
        else assert.equal(row[field], value, `${row.id} ${field}`);
      }
    }
  });
}
