// Bundling the files of www/entries with wasm-bindgen's output, which they import as `fairbond:…`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import zopfli from "@gfx/zopfli";
import { build } from "esbuild";
import { encode } from "../../www/loader/base91.js";
import { licences } from "./licences.js";

/**
 * @param {string} entry
 * @param {"esm" | "iife"} format
 * @param {Record<string, string>} modules The source of each module that www/loader/build.d.ts declares.
 */
async function bundle(entry, format, modules) {
  /** @type {import("esbuild").Plugin} */
  const supplied = {
    name: "supplied",
    setup(plugin) {
      plugin.onResolve({ filter: /^fairbond:/ }, ({ path }) => ({ path, namespace: "supplied" }));
      plugin.onLoad({ filter: /./, namespace: "supplied" }, ({ path }) => ({ contents: modules[path] }));
    },
  };
  const options = { entryPoints: [`www/entries/${entry}.js`], format, bundle: true, minify: true, target: "es2022", plugins: [supplied] };
  return (await build({ ...options, write: false })).outputFiles[0].text;
}

/**
 * A custom section to append to a wasm module. Its two lengths are in LEB128, padded to five bytes.
 * @param {string} name
 * @param {string} text
 */
function customSection(name, text) {
  const sized = (/** @type {Buffer} */ bytes) => {
    const length = [0, 7, 14, 21, 28].map((shift) => ((bytes.length >> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));
    return Buffer.concat([Buffer.from(length), bytes]);
  };
  return Buffer.concat([Buffer.of(0), sized(Buffer.concat([sized(Buffer.from(name)), Buffer.from(text)]))]);
}

/** @param {Buffer} wasm */
async function asModule(wasm) {
  // The same format that zlib writes, and 4% smaller.
  const packed = await zopfli.gzipAsync(wasm, { numiterations: 1 });
  return `export const length = ${packed.length}, text = "${encode(packed)}";`;
}

/** @param {string} folder What `wasm-bindgen --target no-modules` wrote. */
export async function entries(folder) {
  const notices = licences();
  // Inside the wasm, the licences go wherever it goes, and are compressed with it.
  const wasm = Buffer.concat([readFileSync(join(folder, "fairbond_bg.wasm")), customSection("licences", notices)]);
  const glue = readFileSync(join(folder, "fairbond.js"), "utf8");
  // Inside a function, the glue can serve any number of instances.
  const core = { "fairbond:core": `export default function create() {\n${glue}\nreturn wasm_bindgen;\n}` };
  const worker = await bundle("worker", "iife", core);
  /** @type {string | undefined} Packed only for a build that needs it. */
  let packed;
  const inline = async () => ({ ...core, "fairbond:worker": `export default ${JSON.stringify(worker)};`, "fairbond:wasm": (packed ??= await asModule(wasm)) });
  return {
    wasm,
    worker,
    notices,
    web: () => bundle("web", "esm", core),
    single: async () => bundle("single", "iife", await inline()),
    package: async () => bundle("package", "esm", await inline()),
  };
}
