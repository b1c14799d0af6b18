// Compiling the wasm once, and making instances of it.
import create from "fairbond:core";

/**
 * Where a build gets its wasm and its worker from.
 * @typedef {object} Platform
 * @property {() => Promise<WebAssembly.Module>} module
 * @property {() => Worker} worker
 */

/**
 * Compiles as the bytes come, under a content type of its own so that the server's does not matter. A failure is
 * tried again.
 * @param {() => Promise<ReadableStream | null>} bytes
 * @returns {() => Promise<WebAssembly.Module>}
 */
export function compiledOnce(bytes) {
  /** @type {Promise<WebAssembly.Module> | undefined} */
  let compiled;
  return () => {
    compiled ??= bytes()
      .then((wasm) => WebAssembly.compileStreaming(new Response(wasm, { headers: { "Content-Type": "application/wasm" } })))
      .catch((error) => {
        compiled = undefined;
        throw error;
      });
    return compiled;
  };
}

/** @param {WebAssembly.Module} module */
export async function instantiate(module) {
  const core = create();
  await core({ module_or_path: module });
  return core;
}
