// The seeded workload: bonds that mature evenly from 200 to 5,400 days, under 5 scenarios of 20 quarters.
import { mkdirSync, writeFileSync } from "node:fs";

export const DATE = "2026-03-31";

/** Park and Miller's generator, from 0 to 1. */
function seeded(seed = 20260331) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

const day = (/** @type {number} */ offset) => new Date(Date.parse(DATE) + offset * 86_400_000).toISOString().slice(0, 10);

/**
 * Writes the tables, and returns their paths.
 * @param {string} folder
 * @param {number} count
 * @param {boolean} fromTerms Whether the same bonds are described by their terms, with no flows table.
 */
export function writeWorkload(folder, count, fromTerms = false) {
  const random = seeded();
  const securities = ["id,issuer_type,face,dirty,maturity,coupon_rate_pct,coupon_period_days"];
  const flows = ["id,date,start,coupon,principal"];
  for (let bond = 0; bond < count; bond++) {
    const id = `B${String(bond).padStart(6, "0")}`;
    const maturity = 200 + Math.round((5200 * bond) / (count - 1));
    const period = bond % 2 ? 91 : 182;
    const couponRate = Number((6 + 14 * random()).toFixed(2));
    const coupon = Number(((10 * couponRate * period) / 365).toFixed(2));
    const rate = 0.13 + 0.07 * random();
    let dirty = 0;
    for (let due = ((maturity - 1) % period) + 1; due <= maturity; due += period) {
      flows.push(`${id},${day(due)},${day(due - period)},${coupon},${due === maturity ? 1000 : ""}`);
      dirty += (coupon + (due === maturity ? 1000 : 0)) / (1 + rate) ** (due / 365);
    }
    securities.push(`${id},${bond % 10 ? "corporate" : "government"},1000,${dirty.toFixed(2)},${day(maturity)},${couponRate},${period}`);
  }
  const scenarios = ["scenario,quarter,r2_pct,r5_pct,r10_pct,spread_factor"];
  for (let row = 0; row < 100; row++) {
    const rates = [0, 1, 2].map(() => (10 + 12 * random()).toFixed(2));
    scenarios.push(`S${Math.floor(row / 20) + 1},${(row % 20) + 1},${rates},${(0.8 + 2 * random()).toFixed(2)}`);
  }
  const curves = ["date,tenor,rate_pct", `${DATE},2,14.19`, `${DATE},5,13.4`, `${DATE},10,13.77`];
  mkdirSync(folder, { recursive: true });
  return Object.entries({ securities, ...(fromTerms ? {} : { flows }), scenarios, curves }).map(([name, rows]) => {
    writeFileSync(`${folder}/${name}.csv`, `${rows.join("\n")}\n`);
    return `${folder}/${name}.csv`;
  });
}
