// Joins wasm-bindgen's output and the loader into dist/: `node scripts/bundle.js BINDGEN_FOLDER`.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const folder = process.argv[2];
const wasm = readFileSync(`${folder}/fairbond_bg.wasm`);
const glue = readFileSync(`${folder}/fairbond.js`, "utf8");

/** @type {Record<string, string>} */
const modules = {
  "fairbond:core": `export default function create() {\n${glue}\nreturn wasm_bindgen;\n}`,
  "fairbond:wasm": `export default "${gzipSync(wasm, { level: 9 }).toString("base64")}";`,
  "fairbond:licences": `export default "";`,
};

/**
 * @param {string} entry
 * @param {"esm" | "iife"} format
 */
async function bundle(entry, format) {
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

const worker = await bundle("worker", "iife");
modules["fairbond:worker"] = `export default ${JSON.stringify(worker)};`;
const script = await bundle("single", "iife");
const style = "body{margin:0}fairbond-calculator{min-height:100vh}";
const hash = (/** @type {string} */ text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
/** @type {Record<string, string>} */
const parts = { script, style, "script-hash": hash(script), "style-hash": hash(style) };
mkdirSync("dist/web", { recursive: true });
writeFileSync("dist/fairbond.html", readFileSync("www/single.html", "utf8").replace(/\{([a-z-]+)\}/g, (_, name) => parts[name]));
writeFileSync("dist/web/fairbond.js", await bundle("web", "esm"));
writeFileSync("dist/web/fairbond-worker.js", worker);
writeFileSync("dist/web/fairbond.wasm", wasm);
