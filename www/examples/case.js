// The host page gives the calculator a case, and shows a figure from its results.
import "../fairbond.js";
import { bond } from "./bond.js";

const calculator = document.querySelector("fairbond-calculator");
const output = document.querySelector("output");
if (calculator && output) {
  calculator.addEventListener("fairbond-results", ({ detail }) => {
    const value = detail.results?.[0]?.ytm_pct;
    if (typeof value === "number") output.value = value.toFixed(2);
  });
  calculator.case = bond;
}
