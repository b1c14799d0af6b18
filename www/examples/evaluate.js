// `evaluate` in a plain browser module.
import { evaluate } from "../fairbond.js";
import { bond } from "./bond.js";

const { results } = await evaluate({ method: "analytics", ...bond });
const output = document.querySelector("output");
if (output) output.value = Number(results[0].z_spread_bp).toFixed(0);
