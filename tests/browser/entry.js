// What the tests of entering data share.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import axe from "axe-core";
import { root } from "./page.js";

/** Writes a file to drop, and returns its path. */
export function file(name, text) {
  const folder = `${root}target/tmp/entry`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${name}`, text);
  return `${folder}/${name}`;
}

/** Fills in the bond's form. `fields` has each field's label with its text, or each list's with its value. */
export async function fillForm(calculator, fields) {
  const form = calculator.page.locator(".bond-form");
  for (const [name, text] of Object.entries(fields)) {
    const field = form.getByRole("textbox", { name, exact: true });
    if (await field.count()) await field.fill(text);
    else await form.getByRole("combobox", { name, exact: true }).selectOption(text);
    await calculator.settled();
  }
}

export async function assertAccessible({ page }) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ["violations"] }));
  const grave = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  assert.deepEqual(grave.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), []);
}
