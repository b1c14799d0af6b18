// After bundle.js, completes dist/ with the npm tarball, the licences and the sums: `node scripts/pack.js BINDGEN_FOLDER`.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { entries } from "./build/entries.js";

/** The single file has to pass through a mail gateway and open at once. */
const MOST_BYTES = 2_500_000;
const STAGE = "target/npm";

/** @param {Awaited<ReturnType<typeof entries>>} built */
async function writeTarball(built) {
  const version = readFileSync("Cargo.toml", "utf8").match(/^version = "(.+)"/m)?.[1];
  const { name, ...manifest } = JSON.parse(readFileSync("www/package.json", "utf8"));
  rmSync(STAGE, { recursive: true, force: true });
  mkdirSync(STAGE, { recursive: true });
  writeFileSync(`${STAGE}/package.json`, `${JSON.stringify({ name, version, ...manifest }, null, 2)}\n`);
  writeFileSync(`${STAGE}/fairbond.js`, await built.package());
  writeFileSync(`${STAGE}/LICENCES.txt`, built.notices);
  copyFileSync("docs/embedding.md", `${STAGE}/README.md`);
  for (const path of ["www/fairbond.d.ts", "LICENSE-MIT", "LICENSE-APACHE"]) copyFileSync(path, `${STAGE}/${basename(path)}`);
  for (const old of readdirSync("dist").filter((file) => file.endsWith(".tgz"))) rmSync(`dist/${old}`);
  execFileSync("npm", ["pack", `./${STAGE}`, "--pack-destination", "dist", "--loglevel", "error", "--no-update-notifier"]);
}

/** In the form that `sha256sum --check` reads. */
function writeSums() {
  const paths = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((path) => path !== "SHA256SUMS" && statSync(`dist/${path}`).isFile());
  const line = (/** @type {string} */ path) => `${createHash("sha256").update(readFileSync(`dist/${path}`)).digest("hex")}  ${path}\n`;
  writeFileSync("dist/SHA256SUMS", paths.sort().map(line).join(""));
}

const { size } = statSync("dist/fairbond.html");
console.log(`dist/fairbond.html is ${size} bytes, of ${MOST_BYTES} allowed`);
if (size > MOST_BYTES) process.exit(1);
const built = await entries(process.argv[2]);
await writeTarball(built);
writeFileSync("dist/LICENCES.txt", built.notices);
writeSums();
