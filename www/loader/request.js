// The `evaluate` call, and the shape in which requests reach the wasm.
import { instantiate } from "./core.js";

/** @typedef {import("../fairbond.js").Request} Request */

/**
 * @param {import("../fairbond.js").InputFile} file
 * @param {number} place
 */
function asBytes({ name, text, bytes }, place) {
  name = String(name ?? `file ${place + 1}`);
  if (typeof text === "string") return { name, bytes: new TextEncoder().encode(text) };
  if (ArrayBuffer.isView(bytes)) return { name, bytes: new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength) };
  if (typeof bytes === "object" && bytes !== null) return { name, bytes: new Uint8Array(bytes) };
  throw new TypeError(`${name} has neither text nor bytes`);
}

/** @param {string | number | boolean} value */
const asSetting = (value) => (typeof value === "boolean" ? (value ? "yes" : "no") : String(value));

/**
 * Every file as bytes and every setting as text. Throws a TypeError for any other shape.
 * @param {Partial<Request>} request
 */
export function normalise({ method, date, lang, settings, files }) {
  return {
    method: String(method ?? ""),
    date: date === undefined || date === null ? undefined : String(date),
    lang: lang === "ru" ? "ru" : "en",
    settings: Object.entries(settings ?? {}).map(([key, value]) => [key, asSetting(value)]),
    files: (files ?? []).map(asBytes),
  };
}

/**
 * Each call has an instance of its own, so no call can spoil the next, and its memory is given back.
 * @param {import("./core.js").Platform} platform
 * @returns {typeof import("../fairbond.js").evaluate}
 */
export function evaluator(platform) {
  return async (request) => {
    const core = await instantiate(await platform.module());
    try {
      return JSON.parse(core.evaluate(normalise(request)));
    } catch (error) {
      const code = error instanceof WebAssembly.RuntimeError ? "call.failed" : "call.malformed";
      return { method: request?.method, date: null, results: [], diagnostics: [{ severity: "error", code, message: String(error) }] };
    }
  };
}
