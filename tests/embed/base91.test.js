// The text in which the single file and the package carry their wasm.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { decode, encode } from "../../www/loader/base91.js";

test("bytes of any length come back, from text that needs no escape in a script", () => {
  for (const length of [...Array(28).keys(), 100_000]) {
    const bytes = new Uint8Array(createHash("shake128", { outputLength: length }).update(String(length)).digest());
    const text = encode(bytes);
    assert.doesNotMatch(text, /[^!-~]|["<\\]/);
    assert.deepEqual(decode(text, length), bytes);
  }
});
