// The files that a web server needs.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @param {Awaited<ReturnType<typeof import("./entries.js").entries>>} built
 * @param {string} folder
 */
export async function writeWebFolder(built, folder) {
  mkdirSync(folder, { recursive: true });
  const files = { "fairbond.js": await built.web(), "fairbond-worker.js": built.worker, "fairbond.wasm": built.wasm, "LICENCES.txt": built.notices };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}
