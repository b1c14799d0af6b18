// The `evaluate` call, and the shape in which requests reach the wasm.
import { instantiate } from "./core.js";

/** @typedef {import("../fairbond.js").Request} Request */

/**
 * The name of a value's built-in type. Unlike `instanceof`, it holds for a value from another frame.
 * @param {unknown} value
 */
const kind = (value) => Object.prototype.toString.call(value).slice("[object ".length, -1);

/**
 * @param {import("../fairbond.js").InputFile} file
 * @param {number} index
 */
function asBytes({ name, text, bytes }, index) {
  name = String(name ?? `file ${index + 1}`);
  if (typeof text === "string") return { name, bytes: new TextEncoder().encode(text) };
  if (ArrayBuffer.isView(bytes)) return { name, bytes: new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength) };
  if (bytes && kind(bytes) === "ArrayBuffer") return { name, bytes: new Uint8Array(bytes) };
  throw new TypeError(`${name} needs text (a string) or bytes (a Uint8Array or an ArrayBuffer)`);
}

/** @param {unknown} value */
const isTextList = (value) => Array.isArray(value) && value.every((item) => typeof item === "string");

/** @param {string | number | boolean} value */
const asSetting = (value) => (typeof value === "boolean" ? (value ? "yes" : "no") : String(value));

/**
 * Every file as bytes and every setting as text. Throws a TypeError for any other shape, since a misspelt
 * `files` would otherwise value the sample.
 * @param {Partial<Request>} request
 */
export function normalise(request) {
  if (kind(request) !== "Object") throw new TypeError("a request is an object, such as { method, files }");
  const { method, date, lang, settings, files, working, ...unknown } = request;
  const [misspelt] = Object.keys(unknown);
  if (misspelt) throw new TypeError(`${misspelt} is not among method, date, settings, files, lang and working`);
  if (kind(settings ?? {}) !== "Object") throw new TypeError("settings is an object of keys and values");
  if (!Array.isArray(files ?? [])) throw new TypeError("files is an array");
  if (working !== undefined && working !== null && !isTextList(working)) throw new TypeError("working is an array of ids");
  return {
    method: String(method ?? ""),
    date: date === undefined || date === null ? undefined : String(date),
    lang: lang === "ru" ? "ru" : "en",
    settings: Object.entries(settings ?? {}).map(([key, value]) => [key, asSetting(value)]),
    files: (files ?? []).map(asBytes),
    working,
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
