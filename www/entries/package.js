// The npm package: one module with the wasm inside, so that it works in Node and under any bundler.
import { define } from "../loader/element.js";
import { inline } from "../loader/inline.js";
import { evaluator } from "../loader/request.js";

export const evaluate = evaluator(inline);
define(inline);
