// The licences of Fairbond and of every crate that is compiled into its wasm. The JavaScript has no dependencies.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const TARGET = "wasm32-unknown-unknown";
const LICENCE_FILE = /^(licen[cs]e|copying|copyright|notice)/i;
const MIT_START = "Permission is hereby granted, free of charge";

/** @typedef {{ name: string, version: string, license: string | null, authors: string[], manifest_path: string }} Crate */

/** @param {string[]} args */
const cargo = (...args) => execFileSync("cargo", [...args, "--locked", "--quiet", "--no-default-features"], { encoding: "utf8", maxBuffer: 1 << 28 });

/** `cargo tree` knows which crates are linked, and `cargo metadata` where their files are. */
function linkedCrates() {
  const tree = cargo("tree", "--target", TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {Crate[]} */
  const crates = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", TARGET)).packages;
  return crates.filter(({ name, version }) => name !== "fairbond" && linked.has(`${name} v${version}`));
}

/** @param {Crate} crate */
function licenceFiles(crate) {
  const folder = dirname(crate.manifest_path);
  const files = readdirSync(folder, { withFileTypes: true }).filter((file) => file.isFile() && LICENCE_FILE.test(file.name));
  const names = files.map((file) => file.name).sort();
  return names.map((name) => readFileSync(join(folder, name), "utf8").replaceAll("\r", "").trim());
}

/** The two licences that nearly every crate has are printed once, at the end. Any other is printed in full. */
const isApache = (/** @type {string} */ text) => /^\s*Apache License\s+Version 2\.0/.test(text);
const isMit = (/** @type {string} */ text) => text.length < 1500 && text.replace(/\s+/g, " ").includes(MIT_START);

/** @param {Crate} crate */
function entry(crate) {
  if (!crate.license) throw new Error(`${crate.name} ${crate.version} names no licence`);
  const files = licenceFiles(crate);
  const lines = files.filter((text) => isMit(text) || isApache(text)).flatMap((text) => text.match(/^ *Copyright .*/gm) ?? []);
  const holders = [...new Set(lines.map((line) => line.trim()))].filter((line) => !/yyyy/i.test(line));
  const authors = crate.authors.map((author) => author.replace(/\s*<.*>/, "")).join(", ");
  const credit = holders.length === 0 && authors ? [`By ${authors}`] : holders;
  return {
    heading: [`${crate.name} ${crate.version}: ${crate.license}`, ...credit].join("\n  "),
    others: files.filter((text) => !isMit(text) && !isApache(text)),
  };
}

/** Plain text, for the page and for a file. */
export function licences() {
  const headings = [];
  /** @type {Map<string, string[]>} */
  const others = new Map();
  for (const crate of linkedCrates()) {
    const { heading, others: texts } = entry(crate);
    headings.push(heading);
    for (const text of texts) others.set(text, [...(others.get(text) ?? []), crate.name]);
  }
  const sections = [
    "Fairbond: MIT OR Apache-2.0\n\nIt contains the Rust standard library (MIT OR Apache-2.0) and these crates.",
    headings.join("\n"),
    ...[...others].map(([text, names]) => `---- ${names.join(", ")} ----\n\n${text}`),
    `---- MIT, for Fairbond and, with their own copyright lines, for the crates above ----\n\n${readFileSync("LICENSE-MIT", "utf8").trim()}`,
    `---- Apache-2.0 ----\n\n${readFileSync("LICENSE-APACHE", "utf8").replace(/^ +/gm, "").trim()}`,
  ];
  return `${sections.join("\n\n")}\n`;
}
