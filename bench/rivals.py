"""The workload in NumPy and in QuantLib: `rivals.py FOLDER DATE RUNS OURS.csv...`.

Prints each one's seconds as JSON, with how far each set of prices is from the plain formula's.
"""

import csv
import json
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np
import QuantLib as ql
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
KNOTS = [730, 1826, 3652]


@dataclass
class Workload:
    """Flows are sorted by bond, and days count from the valuation date."""

    today: date
    dirty: Floats
    government: NDArray[np.bool_]
    bond: Ints
    days: Ints
    amount: Floats
    start_rates: Floats
    rates: Floats  # scenario, quarter, tenor
    factors: Floats  # scenario, quarter
    ends: list[int]


def read(folder: Path, today: date) -> Workload:
    def rows(name: str) -> list[list[str]]:
        with open(folder / f"{name}.csv", newline="") as file:
            return list(csv.reader(file))[1:]

    securities, flows = rows("securities"), rows("flows")
    place = {row[0]: index for index, row in enumerate(securities)}
    scenarios = np.array([row[2:] for row in rows("scenarios")], dtype=float).reshape(5, 20, 4)
    months = np.datetime64(today, "M") + 3 * np.arange(1, 21) + 1
    return Workload(
        today,
        np.array([row[3] for row in securities], dtype=float),
        np.array([row[1] == "government" for row in securities]),
        np.array([place[row[0]] for row in flows]),
        (np.array([row[1] for row in flows], dtype="datetime64[D]") - np.datetime64(today)).astype(np.int64),
        np.array([float(row[3]) + float(row[4] or 0) for row in flows]),
        np.array([row[2] for row in rows("curves")], dtype=float) / 100,
        scenarios[:, :, :3] / 100,
        scenarios[:, :, 3],
        ((months.astype("datetime64[D]") - np.datetime64(today)).astype(int) - 1).tolist(),
    )


def by_day(rates: Floats, last: int) -> Floats:
    return np.interp(np.arange(last + 1), KNOTS, rates)


def with_numpy(work: Workload, plain: bool = False) -> Floats:
    """Newton's method on all the bonds at once, then one pass over the live flows for each scenario quarter."""
    count, last = len(work.dirty), int(work.days.max())
    years, base, spread = work.days / 365, 1 + by_day(work.start_rates, last)[work.days], np.zeros(count)
    for _ in range(50):
        growth = base + spread[work.bond]
        values = work.amount * np.exp(-years * np.log(growth))
        error = np.bincount(work.bond, values, count) - work.dirty
        if np.abs(error / work.dirty).max() < 1e-14:
            break
        spread += error / np.bincount(work.bond, values * years / growth, count)
    floored, prices = np.maximum(spread, 0), np.zeros((count, 5, 20))
    for quarter, end in enumerate(work.ends):
        live = work.days > end
        bond, days, amount = work.bond[live], work.days[live] - end, work.amount[live]
        back = days / -365
        for scenario in range(5):
            stressed = 1 + floored * np.where(work.government, 1, work.factors[scenario, quarter])
            growth = by_day(work.rates[scenario, quarter], last)[days] + stressed[bond]
            factors = growth**back if plain else np.exp(back * np.log(growth))
            prices[:, scenario, quarter] = np.bincount(bond, amount * factors, count)
    return prices


def prepare_quantlib(work: Workload) -> Callable[[], Floats]:
    """Builds the legs and the curves. A curve has a node on every day, so that it is the clause's exactly."""
    today, last = ql.Date.from_date(work.today), int(work.days.max())
    ql.Settings.instance().evaluationDate = today
    basis = ql.Actual365Fixed()
    dates = [today + day for day in range(last + work.ends[-1] + 1)]

    def curve(start: int, rates: Floats) -> Any:
        factors = (1 + by_day(rates, last)) ** (np.arange(last + 1) / -365)
        return ql.DiscountCurve(dates[start : start + last + 1], factors.tolist(), basis)

    def spreaded(start: int, rates: Floats) -> tuple[Any, Any]:
        quote, base = ql.SimpleQuote(0.0), ql.YieldTermStructureHandle(curve(start, rates))
        return quote, ql.ZeroSpreadedTermStructure(base, ql.QuoteHandle(quote), ql.Compounded, ql.Annual)

    flows = [ql.SimpleCashFlow(amount, dates[day]) for amount, day in zip(work.amount.tolist(), work.days.tolist())]
    firsts = np.searchsorted(work.bond, np.arange(len(work.dirty) + 1)).tolist()
    legs = [ql.Leg(flows[first:after]) for first, after in zip(firsts, firsts[1:])]
    maturities = [int(work.days[after - 1]) for after in firsts[1:]]
    start = curve(0, work.start_rates)
    curves = [[spreaded(end, work.rates[scenario, quarter]) for quarter, end in enumerate(work.ends)] for scenario in range(5)]

    def calculate() -> Floats:
        solve, value = ql.CashFlows.zSpread, ql.CashFlows.npv
        solved = [solve(leg, dirty, start, ql.Compounded, ql.Annual, False, today, today, 1e-12) for leg, dirty in zip(legs, work.dirty.tolist())]
        floored, prices = np.maximum(solved, 0), np.zeros((len(legs), 5, 20))
        for scenario, quarter in np.ndindex(5, 20):
            (spread, stressed), end = curves[scenario][quarter], work.ends[quarter]
            spreads = (floored * np.where(work.government, 1, work.factors[scenario, quarter])).tolist()
            for bond, leg in enumerate(legs):
                if maturities[bond] > end:
                    spread.setValue(spreads[bond])
                    prices[bond, scenario, quarter] = value(leg, stressed, False, dates[end], dates[end])
        return prices

    return calculate


def timed(action: Callable[[], Any], runs: int) -> tuple[list[float], Any]:
    seconds = []
    for _ in range(runs):
        started = time.perf_counter()
        result = action()
        seconds.append(time.perf_counter() - started)
    return seconds, result


def write(prices: Floats, path: Path) -> None:
    with open(path, "w", newline="") as file:
        csv.writer(file).writerows((*place, price) for place, price in zip(np.ndindex(prices.shape), prices.ravel().tolist()))


def main() -> None:
    folder, today, runs = Path(sys.argv[1]), date.fromisoformat(sys.argv[2]), int(sys.argv[3])
    reading, work = timed(lambda: read(folder, today), runs)
    reference = with_numpy(work, plain=True)

    def error(prices: Floats) -> float:
        return float((np.abs(prices.reshape(reference.shape) - reference) / np.maximum(reference, 1)).max())

    def contender(reading: list[float], calculate: Callable[[], Floats]) -> dict[str, Any]:
        calculating, prices = timed(calculate, runs)
        writing, _ = timed(lambda: write(prices, folder / "rival.out"), 1)
        return {"read": reading, "calculate": calculating, "write": writing, "error": error(prices)}

    building, quantlib = timed(lambda: prepare_quantlib(read(folder, today)), 1)
    report = {
        "flows": len(work.days) + 5 * sum(int((work.days > end).sum()) for end in work.ends),
        "ours": [error(np.loadtxt(path, delimiter=",", skiprows=1, usecols=5)) for path in sys.argv[4:]],
        "rivals": {
            f"NumPy {np.__version__}": contender(reading, lambda: with_numpy(work)),
            f"QuantLib {ql.__version__}": contender(building, quantlib),
        },
    }
    print(json.dumps(report))


if __name__ == "__main__":
    main()
