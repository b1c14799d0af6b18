"""Writes seeded bonds, and QuantLib's accrued interest, yield and Z-spread for each, beside this file.

    pip install -r bench/requirements.txt && python tests/examples/quantlib/generate.py

Every day count meets every frequency and every shape of first and last period. Each bond is written
twice: by its terms, and by its flows with only a rate in each.
"""

import csv
import itertools
import pathlib
import random

import QuantLib as ql

FACE = 1_000_000  # Large enough that rounding a coupon to 0.01 does not show in the yield.
CURVE = [(0.25, 9.0), (1, 11.5), (3, 10.25), (10, 12.0)]
DAY_COUNTS = {
    "ACT/365": ql.Actual365Fixed(),
    "ACT/360": ql.Actual360(),
    "ACT/ACT ICMA": ql.ActualActual(ql.ActualActual.ISMA),
    "ACT/ACT ISDA": ql.ActualActual(ql.ActualActual.ISDA),
    "30/360 US": ql.Thirty360(ql.Thirty360.USA),
    "30/360 ISDA": ql.Thirty360(ql.Thirty360.BondBasis),
    "30E/360": ql.Thirty360(ql.Thirty360.European),
}
MONTHS = [12, 6, 4, 3, 2, 1]
DAYS = [182, 91, 30]
SHAPES = [
    ("regular", "regular"),
    ("short", "regular"),
    ("long", "regular"),
    ("regular", "short"),
    ("regular", "long"),
    ("long", "short"),
    ("short", "long"),
]
YEAR = ql.Actual365Fixed()


def odd_days(rng, period_days):
    """The odd part of a period: at least a week, and at least a week short of a whole one."""
    return rng.randint(7, period_days - 7)


def make_schedule(rng, day_count, tenor, period_days, first, last):
    """Regular dates from a random day, which may be a month end, and a stub at either end."""
    by_months = tenor.units() == ql.Months
    anchor = ql.Date(rng.randint(1, 27), rng.randint(1, 12), rng.randint(2022, 2024))
    at_month_end = by_months and rng.random() < 0.25
    # QuantLib lets ICMA's second notional period drift off the month end, so that shape is left out.
    if day_count == "ACT/ACT ICMA" and "long" in (first, last):
        at_month_end = False
    if at_month_end:
        anchor = ql.Date.endOfMonth(anchor)

    def step(count):
        date = anchor + ql.Period(count * tenor.length(), tenor.units())
        return ql.Date.endOfMonth(date) if at_month_end else date

    count = rng.randint(2, 4)
    issue = {"regular": step(-1), "short": step(0) - odd_days(rng, period_days), "long": step(-1) - odd_days(rng, period_days)}[first]
    maturity = {
        "regular": step(count + 1),
        "short": step(count) + odd_days(rng, period_days),
        "long": step(count + 1) + odd_days(rng, period_days),
    }[last]
    dates = [issue, *(step(index) for index in range(count + 1)), maturity]
    regular = [first == "regular", *[True] * count, last == "regular"]
    return ql.Schedule(dates, ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, tenor, ql.DateGeneration.Backward, at_month_end, regular)


def curve_rate(years):
    """Points are joined linearly and held flat outside."""
    years = min(max(years, CURVE[0][0]), CURVE[-1][0])
    (left, low), (right, high) = next(pair for pair in itertools.pairwise(CURVE) if years <= pair[1][0])
    return (low + (high - low) * (years - left) / (right - left)) / 100


def measure(bond, dates, settlement, price):
    """The curve has a node on each payment date, so QuantLib's interpolation plays no part."""
    ql.Settings.instance().evaluationDate = settlement
    nodes = [settlement, *(date for date in dates if date > settlement)]
    rates = [curve_rate(YEAR.yearFraction(settlement, date)) for date in nodes]
    curve = ql.ZeroCurve(nodes, rates, YEAR, ql.NullCalendar(), ql.Linear(), ql.Compounded, ql.Annual)
    clean = ql.BondPrice(price, ql.BondPrice.Clean)
    accrued = bond.accruedAmount(settlement) * FACE / 100
    ytm = ql.BondFunctions.bondYield(bond, clean, YEAR, ql.Compounded, ql.Annual, settlement, 1e-12, 500)
    spread = ql.BondFunctions.zSpread(bond, clean, curve, YEAR, ql.Compounded, ql.Annual, settlement, 1e-12, 500)
    return [f"{accrued:.4f}", f"{100 * ytm:.7f}", f"{10_000 * spread:.5f}"]


def main():
    rng = random.Random(20260330)
    kinds = [(name, ql.Period(months, ql.Months), 30 * months - 2) for name in DAY_COUNTS for months in MONTHS]
    kinds += [("ACT/365", ql.Period(days, ql.Days), days) for days in DAYS]
    securities = [
        "id face issue_date maturity coupon_rate_pct coupons_per_year coupon_period_days first_coupon_date "
        "penultimate_coupon_date day_count ex_coupon_days settlement_date price_pct".split()
    ]
    flows = [["id", "date", "start", "coupon_rate_pct", "principal"]]
    expected = [["bond", "accrued", "ytm_pct", "z_spread_bp"]]

    for number, ((day_count, tenor, period_days), (first, last)) in enumerate(itertools.product(kinds, SHAPES), 1):
        schedule = make_schedule(rng, day_count, tenor, period_days, first, last)
        dates = list(schedule)
        rate = round(rng.uniform(2, 20), 2)
        price = round(rng.uniform(99, 100.2), 2)
        # The settlement date falls in the odd period, where there is one.
        odd = [index for index, shape in ((0, first), (len(dates) - 2, last)) if shape != "regular"]
        index = rng.choice(odd or range(len(dates) - 1))
        settlement = dates[index] + rng.randint(0, dates[index + 1] - dates[index] - 1)
        settlement = min(settlement, dates[-1] - 6)
        ex_days = 5 if day_count.startswith("ACT") and index == 0 and rng.random() < 0.2 else 0
        if ex_days:
            settlement = dates[1] - rng.randint(1, 6)

        ex_period = ql.Period(ex_days, ql.Days) if ex_days else ql.Period()
        calendar = ql.NullCalendar()
        bond = ql.FixedRateBond(0, FACE, schedule, [rate / 100], DAY_COUNTS[day_count], ql.Unadjusted, 100.0, dates[0], calendar, ex_period, calendar)
        expected.append([number, *measure(bond, dates, settlement, price)])

        by_months = tenor.units() == ql.Months
        period = [12 // tenor.length(), ""] if by_months else ["", tenor.length()]
        first_coupon = dates[1].ISO() if (first, last) != ("regular", "regular") else ""
        penultimate = dates[-2].ISO() if last == "long" else ""
        shared = [day_count, ex_days or "", settlement.ISO(), price]
        securities.append([f"TERMS-{number}", FACE, dates[0].ISO(), dates[-1].ISO(), rate, *period, first_coupon, penultimate, *shared])
        securities.append([f"FLOWS-{number}", *[""] * 8, *shared])
        for start, end in itertools.pairwise(dates):
            flows.append([f"FLOWS-{number}", end.ISO(), start.ISO(), rate, FACE if end == dates[-1] else ""])

    tables = {"securities": securities, "flows": flows, "curves": [["tenor", "rate_pct"], *CURVE], "expected": expected}
    for name, rows in tables.items():
        with open(pathlib.Path(__file__).with_name(f"{name}.csv"), "w", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)


if __name__ == "__main__":
    main()
