//! The working of method 1: what the filter did with a day's trades, in words, formulas and tables.

use super::MarketPrice;
use super::centre::{self, WeightedTrade};
use super::filter::{Pass, TradeFilter, TradeStatus};
use super::volume_correction::PastDay;
use crate::diagnostics::{Column, Table, Trace, Value};
use crate::methods::nsd::clauses;
use crate::methods::nsd::params::Quantiles;
use crate::methods::nsd::words::{Caption, Reading, Step};
use crate::model::{CleanPrice, Percent};

/// The longest table of trades or of passes that the working shows.
const MOST_ROWS: usize = 1000;

/// Records the working of a filter that has finished.
pub fn show(filter: &TradeFilter, window: &[PastDay], trace: &mut Trace) {
    let Some(last_pass) = filter.passes.last() else {
        return;
    };
    let statuses = filter.statuses();
    show_alpha(filter, window, trace);
    show_outliers(filter, &statuses, trace);
    show_thinness(filter, last_pass, trace);
    show_reliability(filter, &statuses, trace);
    if let Some(market) = filter.market_price() {
        show_price(filter, last_pass, market, trace);
        show_corridor(filter, last_pass, market, trace);
    }
}

/// §3.8.
fn show_alpha(filter: &TradeFilter, window: &[PastDay], trace: &mut Trace) {
    let clause = filter.edition.cite(clauses::VOLUME_CORRECTION);
    let alpha = filter.alpha;
    trace.step(clause, Step::Alpha { alpha });
    trace.formula(
        r"ln L = \sum_{t} \sum_{i} ln(\sqrt{2π w_{i} ς_{t}^{2}} + 2α w_{i}) + \sum_{t} ln(\sqrt{2π} max(0, |μ_{t} − μ_{t−1}| − B_{t}) + 2B_{t})",
        &[],
    );
    trace.formula(
        r"w_{i} = ln(V_{i} + 1), B_{t} = α \sqrt{Δt} ln(V_{t} + 1), α = #0",
        &[six_decimals(alpha)],
    );
    trace.reading(clause, Reading::PastDays);
    let floor = filter.params.deviation_floor;
    let clause = filter.edition.cite(clauses::DENSITY);
    trace.reading(clause, Reading::Floor { floor });
    trace.table(|| window_table(window));
}

/// §3.9.
fn show_outliers(filter: &TradeFilter, statuses: &[TradeStatus], trace: &mut Trace) {
    let clause = filter.edition.cite(clauses::CENTRE);
    let step = Step::OutliersDropped {
        sigmas: filter.params.outlier_sigmas,
        count: count_of(TradeStatus::Outlier, statuses),
    };
    trace.step(clause, step);
    trace.reading(clause, Reading::RobustCentre);
}

/// §3.5 and §3.11.
fn show_thinness(filter: &TradeFilter, last_pass: &Pass, trace: &mut Trace) {
    let count = last_pass.centre.kept.len();
    let most = filter.thresholds.thin_trades;
    let step = match filter.thresholds.thin_value {
        Some(most_value) => Step::NotThinByValue {
            count,
            most,
            value: last_pass.value,
            most_value,
        },
        None => Step::NotThin { count, most },
    };
    let clause = filter.edition.cite(clauses::THIN_DAY);
    trace.test(clause, !last_pass.is_thin, step);

    let clause = filter.edition.cite(clauses::THIN_DAY_TEST);
    let is_at_threshold = |pass: &Pass| {
        pass.centre.kept.len() == most || Some(pass.value) == filter.thresholds.thin_value
    };
    if filter.passes.iter().any(is_at_threshold) {
        trace.reading(clause, Reading::ThinAtThreshold);
    }
    if let Some(last) = last_pass.held_to
        && let Some(deviation) = filter.day.daily_deviation
        && let Some(interval) = last_pass.second_interval
    {
        trace.reading(clause, Reading::RobustThinDay);
        let step = Step::HeldByDailyMoves {
            allowed: interval.half_width,
            price: last.prices.middle,
            date: last.date,
            plateau: last_pass.density.plateau,
            deviation,
        };
        trace.step(clause, step);
    } else if let Some(last) = last_pass.held_to {
        let step = Step::HeldToLastPrice {
            price: last.prices.middle,
            date: last.date,
        };
        trace.step(clause, step);
    } else if last_pass.is_thin {
        trace.reading(
            clause,
            why_unchecked(filter.day.recent_price(filter.params)),
        );
    }

    let mut unheld = filter.passes.iter().filter(|pass| pass.held_to.is_none());
    if let Some(interval) = unheld.find_map(|pass| pass.second_interval) {
        let reading = Reading::HeldToMedian {
            allowed: interval.half_width,
            median: CleanPrice(interval.centre),
        };
        trace.reading(clause, reading);
    }
}

/// Says why a thin day is held to no last price. If there is a `recent` one, it was unchecked.
pub fn why_unchecked(recent: Option<MarketPrice>) -> Reading {
    match recent {
        Some(last) => Reading::UncheckedLastPrice {
            price: last.prices.middle,
            date: last.date,
        },
        None => Reading::NoRecentPrice,
    }
}

/// §3.10 and §3.12.
fn show_reliability(filter: &TradeFilter, statuses: &[TradeStatus], trace: &mut Trace) {
    let edition = filter.edition;
    trace.table(|| passes_table(filter));
    trace.table(|| trades_table(filter, statuses));
    let count = count_of(TradeStatus::Reliable, statuses);
    let step = Step::Reliable {
        count,
        dropped: count_of(TradeStatus::Unreliable, statuses),
        probability: Percent(filter.params.reliable_pct),
    };
    let has_price = filter.market_price().is_some();
    trace.test(edition.cite(clauses::DROPPING), has_price, step);
    if count < statuses.len() {
        let clause = edition.cite(clauses::RELIABLE_INTERVAL);
        trace.reading(clause, Reading::QuantityLeft);
    }
    let quantiles = match filter.params.quantiles {
        Quantiles::Exact => Reading::TrueQuantiles,
        Quantiles::Printed => Reading::PrintedQuantiles,
    };
    trace.reading(edition.cite(clauses::QUANTILES), quantiles);
}

/// §3.13.
fn show_price(filter: &TradeFilter, pass: &Pass, market: MarketPrice, trace: &mut Trace) {
    let edition = filter.edition;
    let price = market.prices.middle;
    let clause = edition.cite(clauses::MARKET_PRICE);
    trace.step(clause, Step::MarketPrice { price });
    let kept = &filter.sorted[pass.centre.kept.clone()];
    if kept.len() > 1 && centre::deviation(kept, price.0, filter.alpha) == 0.0 {
        trace.reading(edition.cite(clauses::CENTRE), Reading::Midpoint);
    }
    trace.formula(
        r"ς = max(#0, \sqrt{\frac{\sum_{i} w_{i} max(0, |p_{i} − #1| − α w_{i})^{2}}{\frac{K − 1}{K} \sum_{i} w_{i}}}) = #2",
        &[
            six_decimals(filter.params.deviation_floor),
            price.into(),
            six_decimals(pass.density.deviation),
        ],
    );
    trace.formula(
        r"b = #0 × ln(#1 + 1) = #2, C = \sqrt{2π} ς + 2b = #3",
        &[
            six_decimals(filter.alpha),
            Value::Number(pass.quantity, 0),
            six_decimals(pass.density.plateau),
            six_decimals(pass.density.mass()),
        ],
    );
}

/// §3.14.
fn show_corridor(filter: &TradeFilter, pass: &Pass, market: MarketPrice, trace: &mut Trace) {
    let probability = filter.corridor_probability();
    let is_within_plateau = pass.density.mass() * probability <= 2.0 * pass.density.plateau;
    let formula = if is_within_plateau {
        r"Δ = \frac{C × #0}{2} = #1"
    } else {
        r"Δ = b + \sqrt{2} ς erfinv(\frac{C × #0 − 2b}{\sqrt{2π} ς}) = #1"
    };
    let half_width = market.prices.upper - market.prices.middle;
    trace.formula(
        formula,
        &[Value::Number(probability, 4), six_decimals(half_width.0)],
    );
    let step = Step::MarketCorridor {
        probability: Percent(100.0 * probability),
        lower: market.prices.lower,
        upper: market.prices.upper,
    };
    trace.step(filter.edition.cite(clauses::MARKET_CORRIDOR), step);
}

fn window_table(window: &[PastDay]) -> Table {
    let row = |day: &PastDay| {
        vec![
            day.date.into(),
            day.trade_count().into(),
            CleanPrice(day.centre).into(),
            six_decimals(day.sigma),
        ]
    };
    Table {
        title: Caption::WindowDays.into(),
        columns: vec![
            Column::new("date", Caption::Date),
            Column::new("trades", Caption::TradesLeft),
            Column::new("centre", Caption::Centre),
            Column::new("sigma", Caption::Sigma),
        ],
        rows: window.iter().map(row).collect(),
    }
}

/// Lists the passes, or the last of very many.
fn passes_table(filter: &TradeFilter) -> Table {
    let price_of = |index: usize| CleanPrice(filter.sorted[index].price);
    let row = |(index, pass): (usize, &Pass)| {
        vec![
            (index + 1).into(),
            pass.centre.kept.len().into(),
            CleanPrice(pass.centre.price).into(),
            six_decimals(pass.centre.sigma),
            six_decimals(pass.density.deviation),
            six_decimals(pass.half_width),
            pass.held_to.map(|last| last.prices.middle).into(),
            pass.dropped.map(price_of).into(),
        ]
    };
    let left_out = filter.passes.len().saturating_sub(MOST_ROWS);
    let shown = filter.passes.iter().enumerate().skip(left_out);
    Table {
        title: Caption::Passes.into(),
        columns: vec![
            Column::new("pass", Caption::Pass),
            Column::new("trades", Caption::TradesLeft),
            Column::new("centre", Caption::Centre),
            Column::new("sigma", Caption::Sigma),
            Column::new("deviation", Caption::Deviation),
            Column::new("half_width", Caption::HalfWidth),
            Column::new("last_price", Caption::LastPrice),
            Column::new("dropped", Caption::Dropped),
        ],
        rows: shown.map(row).collect(),
    }
}

/// Lists the day's trades, or on a very busy day only those that were dropped.
fn trades_table(filter: &TradeFilter, statuses: &[TradeStatus]) -> Table {
    let shows_all = statuses.len() <= MOST_ROWS;
    let title = if shows_all {
        Caption::Trades
    } else {
        Caption::DroppedTrades { most: MOST_ROWS }
    };
    let shown = filter
        .sorted
        .iter()
        .filter(|trade| shows_all || statuses[trade.index_in_day] != TradeStatus::Reliable);
    let row = |trade: &WeightedTrade| {
        vec![
            (trade.index_in_day + 1).into(),
            CleanPrice(trade.price).into(),
            Value::Number(trade.quantity, 0),
            Value::Number(trade.weight, 4),
            Value::words(statuses[trade.index_in_day]),
        ]
    };
    Table {
        title: title.into(),
        columns: vec![
            Column::new("number", Caption::TradeNumber),
            Column::new("price_pct", Caption::Price),
            Column::new("quantity", Caption::Quantity),
            Column::new("weight", Caption::Weight),
            Column::new("status", Caption::Outcome),
        ],
        rows: shown.take(MOST_ROWS).map(row).collect(),
    }
}

fn count_of(wanted: TradeStatus, statuses: &[TradeStatus]) -> usize {
    statuses.iter().filter(|&&status| status == wanted).count()
}

fn six_decimals(number: f64) -> Value {
    Value::Number(number, 6)
}
