// A security's working as data, in a browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bond, hostPage, visitor } from "./support.js";

const visit = visitor();
const request = { method: "analytics", ...bond };

/** Makes the calls in a page, and returns their results. */
async function inBrowser(...requests) {
  const page = await visit("/host.html", { files: { "host.html": hostPage("") } });
  return page.evaluate(async (requests) => {
    const { evaluate } = await import("/fairbond.js");
    return Promise.all(requests.map(evaluate));
  }, requests);
}

const assertNear = (actual, expected) => assert.ok(Math.abs(actual - expected) < 1e-8, `${actual} is not ${expected}`);

// The closed form: 1,000 due in a year costs 800, so the factor is 0.8, at 15% plus 1,000 bp.
test("the working holds the steps, the formulas and the discounted payments", async () => {
  const [{ working }] = await inBrowser({ ...request, working: ["ZERO"], lang: "ru" });
  const [{ id, entries, diagnostics }] = working;
  assert.deepEqual([working.length, id, diagnostics], [1, "ZERO", []]);
  const ofKind = (wanted) => entries.filter(({ kind }) => kind === wanted);

  assert.match(ofKind("heading")[0].text, /НКД/);
  const [step] = ofKind("step");
  assert.deepEqual(step.clause, { document: "exchange", appendix: null, number: "", text: "Соглашения Московской биржи" });
  assert.equal(step.verdict, "stated");
  assert.deepEqual(ofKind("formula").find(({ tex }) => tex.startsWith("P =")).values, [80, 1000, 0, 800]);

  const onCurve = ofKind("discounted").at(-1);
  const [payment] = onCurve.payments;
  assert.deepEqual([onCurve.date, onCurve.compounding, onCurve.day_count, onCurve.ytm_pct], ["2026-03-31", "annual", "ACT/365", null]);
  assert.deepEqual([payment.date, payment.days, payment.years, payment.amount], ["2027-03-31", 365, 1, 1000]);
  assertNear(onCurve.spread_bp, 1000);
  assertNear(payment.base_rate_pct, 15);
  assertNear(payment.factor, 0.8);
  assertNear(payment.present_value, 800);
  assertNear(onCurve.total, 800);
});

test("asking for the working adds that field and changes no other", async () => {
  const [plain, { working, ...rest }] = await inBrowser(request, { ...request, working: ["ZERO"] });
  assert.deepEqual(Object.keys(plain), ["method", "date", "results", "diagnostics"]);
  assert.deepEqual(rest, plain);
  assert.equal(working.length, 1);
});

test("an unknown id, or anything but a list of ids, is a diagnostic", async () => {
  const [unknown, ...malformed] = await inBrowser(...[["NONE", "ZERO"], "ZERO", true, [1]].map((working) => ({ ...request, working })));
  assert.deepEqual(unknown.working.map(({ id }) => id), ["ZERO"]);
  assert.equal(unknown.diagnostics.at(-1).code, "call.no_working");
  assert.match(unknown.diagnostics.at(-1).message, /NONE/);
  for (const { diagnostics } of malformed) assert.deepEqual(diagnostics.map(({ code }) => code), ["call.malformed"]);
});
