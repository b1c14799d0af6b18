// Starting the browsers that are on PATH, with their background traffic off.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

/**
 * The program that `variable` names, else the first of `names` on PATH, else the macOS application.
 * @param {string} variable
 * @param {string[]} names
 * @param {string} application
 */
export function findBrowser(variable, names, application) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const places = [...names.flatMap((name) => folders.map((folder) => join(folder, name))), application];
  const found = process.env[variable] || places.find((place) => existsSync(place));
  if (!found) throw new Error(`${names[0]} is not on PATH: install it, or set ${variable} to its path`);
  return found;
}

/**
 * A headless Chromium. `args` add to the usual flags.
 * @param {import("playwright-core").LaunchOptions} [options]
 */
export function launch({ args = [], ...options } = {}) {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const executablePath = findBrowser("FAIRBOND_CHROMIUM", names, "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome");
  return chromium.launch({ executablePath, args: [...QUIET, ...args], ...options });
}
