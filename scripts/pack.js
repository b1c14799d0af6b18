// Completes what bundle.js wrote to dist/: checks the single file's size, and adds the npm tarball and the sums.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";

/** The single file has to pass through a mail gateway and open at once. */
const MOST_BYTES = 3_000_000;

const { size } = statSync("dist/fairbond.html");
console.log(`dist/fairbond.html is ${size} bytes, of ${MOST_BYTES} allowed`);
if (size > MOST_BYTES) process.exit(1);

execFileSync("npm", ["pack", "./dist/package", "--pack-destination", "dist", "--loglevel", "error", "--no-update-notifier"]);

// In the form that `sha256sum --check` reads.
const paths = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((path) => path !== "SHA256SUMS" && statSync(`dist/${path}`).isFile());
const line = (/** @type {string} */ path) => `${createHash("sha256").update(readFileSync(`dist/${path}`)).digest("hex")}  ${path}\n`;
writeFileSync("dist/SHA256SUMS", paths.sort().map(line).join(""));
