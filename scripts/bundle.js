// Writes dist/ anew, with the single file, the web folder and the npm package: `node scripts/bundle.js BINDGEN_FOLDER`.
import { createHash } from "node:crypto";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { entries } from "./build/entries.js";
import { writePackage, writeWebFolder } from "./build/folders.js";

/** @param {string} text */
const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** The page's policy allows its one script and its one style by their hashes. */
function singleFile(/** @type {string} */ script) {
  if (/<\/script|<!--/i.test(script)) throw new Error("the script holds text that would end its element");
  const style = readFileSync("www/whole-page.css", "utf8").trim();
  /** @type {Record<string, string>} */
  const parts = { script, style, "script-hash": hash(script), "style-hash": hash(style) };
  return readFileSync("www/single.html", "utf8").replace(/\{([a-z-]+)\}/g, (_, name) => parts[name]);
}

const built = await entries(process.argv[2]);
const single = singleFile(await built.single());
rmSync("dist", { recursive: true, force: true });
await writeWebFolder(built, "dist/web");
await writePackage(built, "dist/package");
writeFileSync("dist/fairbond.html", single);
writeFileSync("dist/LICENCES.txt", built.notices);
writeFileSync("dist/web/fairbond.html", single);
writeFileSync("dist/web/index.html", readFileSync("index.html", "utf8").replace(/^<link data-trunk.*\n/gm, ""));
cpSync("www/examples", "dist/web/examples", { recursive: true });
