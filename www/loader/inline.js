// The platform of the builds that carry their wasm and their worker inside one file.
import packed from "fairbond:wasm";
import source from "fairbond:worker";
import { compiledOnce } from "./core.js";

async function unpack() {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let place = 0; place < text.length; place++) bytes[place] = text.charCodeAt(place);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** @type {string | undefined} */
let address;

/** @type {import("./core.js").Platform} */
export const inline = {
  module: compiledOnce(unpack),
  worker: () => new Worker((address ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" })))),
};
