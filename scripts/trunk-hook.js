// Trunk's last step: turns the wasm-bindgen output in its staging folder into the web folder.
import { entries } from "./build/entries.js";
import { writeWebFolder } from "./build/folders.js";

const staging = process.env.TRUNK_STAGING_DIR;
if (!staging) throw new Error("this script is run by Trunk");
await writeWebFolder(await entries(staging), staging);
