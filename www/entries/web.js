// The folder for a web server: the wasm and the worker are files beside this one, as a strict policy needs.
import { compiledOnce } from "../loader/core.js";
import { define } from "../loader/element.js";
import { evaluator } from "../loader/request.js";

async function download() {
  const response = await fetch(new URL("fairbond.wasm", import.meta.url));
  if (!response.ok) throw new Error(`${response.url}: the server answered ${response.status}`);
  return response.body;
}

/** @type {import("../loader/core.js").Platform} */
const served = {
  module: compiledOnce(download),
  worker: () => new Worker(new URL("fairbond-worker.js", import.meta.url)),
};

export const evaluate = evaluator(served);
define(served);
