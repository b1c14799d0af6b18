// The single file: the calculator as a whole page, which can save a copy of itself with a case inside.
import { define } from "../loader/element.js";
import { inline } from "../loader/inline.js";

/**
 * The calculator's own contents are in a shadow root, so a clone of the document is the file as built.
 * @param {string} savedCase
 */
function page(savedCase) {
  const copy = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  const slot = copy.querySelector("#case");
  // In JSON this character can only be inside a string, where its escape means the same.
  if (slot) slot.textContent = savedCase.replaceAll("<", "\\u003c");
  return `<!doctype html>\n${copy.outerHTML}`;
}

const element = document.querySelector("fairbond-calculator");
if (element) element.case = document.getElementById("case")?.textContent || null;
define(inline, page);
