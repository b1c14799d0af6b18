// Bundling the files of www/entries with wasm-bindgen's output, which they import as `fairbond:…`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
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

/** @param {string} text */
const exporting = (text) => `export default ${JSON.stringify(text)};`;

/** @param {string} folder What `wasm-bindgen --target no-modules` wrote. */
export async function entries(folder) {
  const wasm = readFileSync(join(folder, "fairbond_bg.wasm"));
  const glue = readFileSync(join(folder, "fairbond.js"), "utf8");
  const notices = licences();
  // Inside a function, the glue can serve any number of instances.
  const core = { "fairbond:core": `export default function create() {\n${glue}\nreturn wasm_bindgen;\n}` };
  const worker = await bundle("worker", "iife", core);
  const served = { ...core, "fairbond:licences": exporting(notices) };
  /** @type {string | undefined} Packed only for a build that needs it. */
  let packed;
  const inline = () => ({
    ...served,
    "fairbond:worker": exporting(worker),
    "fairbond:wasm": exporting((packed ??= gzipSync(wasm, { level: 9 }).toString("base64"))),
  });
  return {
    wasm,
    worker,
    notices,
    web: () => bundle("web", "esm", served),
    single: () => bundle("single", "iife", inline()),
    package: () => bundle("package", "esm", inline()),
  };
}
