// The folder for a web server, and the folder of the npm package.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

/** @typedef {Awaited<ReturnType<typeof import("./entries.js").entries>>} Built */

/**
 * @param {string} folder
 * @param {Record<string, string | Uint8Array>} written
 * @param {string[]} copied
 */
function fill(folder, written, copied) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(written)) writeFileSync(join(folder, name), content);
  for (const path of copied) copyFileSync(path, join(folder, basename(path)));
}

/**
 * @param {Built} built
 * @param {string} folder
 */
export async function writeWebFolder(built, folder) {
  const written = { "fairbond.js": await built.web(), "fairbond-worker.js": built.worker, "fairbond.wasm": built.wasm, "LICENCES.txt": built.notices };
  fill(folder, written, ["www/fairbond.d.ts", "www/whole-page.css"]);
}

/**
 * The package has the crate's version.
 * @param {Built} built
 * @param {string} folder
 */
export async function writePackage(built, folder) {
  const version = readFileSync("Cargo.toml", "utf8").match(/^version = "(.+)"/m)?.[1];
  const { name, ...manifest } = JSON.parse(readFileSync("www/package.json", "utf8"));
  const written = {
    "package.json": `${JSON.stringify({ name, version, ...manifest }, null, 2)}\n`,
    "fairbond.js": await built.package(),
    "LICENCES.txt": built.notices,
    "README.md": readFileSync("docs/embedding.md"),
  };
  fill(folder, written, ["www/fairbond.d.ts", "LICENSE-MIT", "LICENSE-APACHE"]);
}
