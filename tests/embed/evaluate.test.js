// The `evaluate` call, in Node.
import assert from "node:assert/strict";
import { test } from "node:test";
import { evaluate } from "../../dist/package/fairbond.js";
import { assertBond, bond } from "./support.js";

const request = { method: "analytics", ...bond };
const errors = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");

test("calls made together need no initialisation, and do not mix", async () => {
  const [own, sample] = await Promise.all([evaluate(request), evaluate({ method: "analytics" })]);
  assertBond(own);
  assert.ok(sample.results.length > 1);
});

test("a file may be text, an ArrayBuffer, or a view into a larger buffer", async () => {
  const [securities, flows, curves] = bond.files;
  const files = [
    securities,
    { name: flows.name, bytes: new TextEncoder().encode(flows.text).buffer },
    { name: curves.name, bytes: Buffer.from(`\0\0${curves.text}\0\0`).subarray(2, -2) },
  ];
  assertBond(await evaluate({ ...request, files }));
});

test("a request of the wrong shape is a diagnostic, and never the sample's figures", async () => {
  const wrong = [
    undefined,
    null,
    "analytics",
    { method: "analytics", file: bond.files },
    { method: "analytics", files: bond.files[0] },
    { method: "analytics", files: [null] },
    { method: "analytics", files: [{ name: "a.csv" }] },
    { method: "analytics", files: [{ name: "a.csv", bytes: new Blob(["id"]) }] },
    { method: "analytics", settings: new Map([["analytics.horizon", "maturity"]]) },
  ];
  for (const call of wrong) {
    const result = await evaluate(call);
    assert.deepEqual([result.results, errors(result).map(({ code }) => code)], [[], ["call.malformed"]]);
  }
  assertBond(await evaluate(request));
});

test("a wrong method, date, setting or file is named in a diagnostic, and the next call works", async () => {
  const wrong = [
    [{ method: "price" }, "price"],
    [{ date: "2026-02-30" }, "2026-02-30"],
    [{ settings: { "analytics.colour": "red" } }, "analytics.colour"],
    [{ settings: { "analytics.horizon": "soon" } }, "soon"],
    [{ files: [{ name: "empty.csv", text: "" }] }, "empty.csv"],
    [{ files: [{ name: "cut.xlsx", bytes: Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0) }] }, "cut.xlsx"],
  ];
  for (const [change, named] of wrong) {
    assert.ok(JSON.stringify(errors(await evaluate({ ...request, ...change }))).includes(named), named);
    assertBond(await evaluate(request));
  }
});

test("messages are in the language that was asked for", async () => {
  const message = async (lang) => errors(await evaluate({ method: "price", lang }))[0].message;
  assert.match(await message("ru"), /[а-я]/);
  assert.doesNotMatch(await message(undefined), /[а-я]/);
});
