// The platform of the builds that carry their wasm and their worker inside one file.
import { length, text } from "fairbond:wasm";
import source from "fairbond:worker";
import { decode } from "./base91.js";
import { compiledOnce } from "./core.js";

async function unpack() {
  return new Response(decode(text, length)).body?.pipeThrough(new DecompressionStream("gzip")) ?? null;
}

/** @type {string | undefined} */
let address;

/** @type {import("./core.js").Platform} */
export const inline = {
  module: compiledOnce(unpack),
  worker: () => new Worker((address ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" })))),
};
