// Writes dist/fairbond.html and the web folder, dist/web: `node scripts/bundle.js BINDGEN_FOLDER`.
import { createHash } from "node:crypto";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { entries } from "./build/entries.js";
import { writeWebFolder } from "./build/web.js";

/** @param {string} text */
const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** The page's policy allows its one script and its one style by their hashes. */
function singleFile(/** @type {string} */ script) {
  if (/<\/script|<!--/i.test(script)) throw new Error("the script holds text that would end its element");
  const style = readFileSync("www/examples/whole-page.css", "utf8").trim();
  /** @type {Record<string, string>} */
  const parts = { script, style, "script-hash": hash(script), "style-hash": hash(style) };
  return readFileSync("www/single.html", "utf8").replace(/\{([a-z-]+)\}/g, (_, name) => parts[name]);
}

const built = await entries(process.argv[2]);
rmSync("dist/web", { recursive: true, force: true });
await writeWebFolder(built, "dist/web");
cpSync("www/examples", "dist/web/examples", { recursive: true });
writeFileSync("dist/fairbond.html", singleFile(await built.single()));
