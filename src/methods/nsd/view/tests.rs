//! What the page is given for the sample.

use std::sync::Arc;

use super::DAY_KNOB;
use super::words::View;
use crate::diagnostics::{Trace, Value};
use crate::document::chart::{Chart, Mark, Point, Series, day};
use crate::document::{Block, Control, Knobs, Rows};
use crate::inputs::sample;
use crate::methods::nsd::Nsd;
use crate::methods::nsd::market_price::TradeStatus;
use crate::methods::{Results, driver};
use crate::model::portfolio::{Holding, Position};
use crate::model::settings::Settings;
use crate::model::{Case, CleanPrice, Date, Level};
use crate::pace::{Pace, finish};
use crate::tables::assemble::assemble;

fn sample_case() -> (Case, Date) {
    let inputs = sample::inputs(crate::Lang::En);
    let assembled = finish(assemble(&inputs.sheets(), &Pace::unbroken())).unwrap();
    (assembled.case, inputs.saved_date.unwrap())
}

/// Runs the method, pausing wherever it may.
fn run(case: &Case, date: Date, earlier: Option<&Nsd>) -> Nsd {
    let pace = Pace::sliced(|| true);
    let settings = Settings::default();
    finish(driver::run(case, Some(date), &settings, &pace, earlier)).unwrap()
}

fn chart(blocks: &[Block], is_wanted: fn(&View) -> bool) -> &Chart {
    let mut charts = blocks.iter().filter_map(|block| match block {
        Block::Chart(chart) => Some(chart),
        _ => None,
    });
    let wanted = charts.find(|chart| chart.title.downcast().is_some_and(is_wanted));
    wanted.unwrap()
}

fn point_on(series: &Series, date: Date) -> &Point {
    let mut points = series.points.iter();
    points.find(|point| point.x == day(date)).unwrap()
}

#[test]
fn the_working_and_the_model_give_the_price() {
    let (case, date) = sample_case();
    let results = run(&case, date, None);
    for bond in case.bonds() {
        let Some(value) = results.fair_value(&bond.id) else {
            continue;
        };
        let shown = results.trace(&bond.id).discounted().last().unwrap().total;
        assert!((shown / value.dirty.0 - 1.0).abs() < 1e-12, "{}", bond.id);
        assert_eq!(value.model.is_some(), value.level > Level::One);
        if let Some(model) = &value.model {
            let again = model.value(value.spread.unwrap().size, &mut Trace::off());
            assert_eq!(again.unwrap(), value.dirty);
        }
    }
}

/// The expected figures are those of a separate run with that day as its valuation date.
#[test]
fn a_past_day_in_the_charts_is_that_days_own_valuation() {
    let (case, date) = sample_case();
    let results = run(&case, date, None);
    let mut levels = Vec::new();
    for back in [0.0, -12.0, -45.0] {
        let knobs = Knobs::from([(DAY_KNOB.to_owned(), back)]);
        let Block::Control(Control::Slider {
            caption: Value::Date(shown),
            ..
        }) = results.detail("METAL-1", &knobs)[2]
        else {
            panic!("no slider")
        };
        let then = run(&case, shown, None);
        for id in ["METAL-1", "NEFT-2", "AVIA-1", "BANK-E1"] {
            let blocks = results.detail(id, &knobs);
            let expected = then.fair_value(id).unwrap();
            let (lower, upper) = expected.corridor.unwrap();

            let history = chart(&blocks, |title| matches!(title, View::HistoryChart));
            let corridor = point_on(&history.series[0], shown);
            let of_method = &history.series[1 + usize::from(expected.level.number())];
            assert_eq!(point_on(of_method, shown).y, expected.clean.unwrap().0);
            assert_eq!(corridor.y, lower.0);
            assert_eq!(corridor.top, upper.0);

            let curve = chart(&blocks, |title| matches!(title, View::CurveChart { .. }));
            let own_spread = curve.series.last().unwrap().points[0].y;
            assert_eq!(own_spread, expected.spread.unwrap().size.bp());
            levels.push(expected.level);
        }
    }
    let has_every_level = Level::ALL.iter().all(|level| levels.contains(level));
    assert!(has_every_level, "{levels:?}");
}

#[test]
fn the_days_chart_marks_the_dropped_trade_outside_the_corridor() {
    let (case, date) = sample_case();
    let blocks = run(&case, date, None).detail("NEFT-1", &Knobs::new());
    let series = &chart(&blocks, |title| matches!(title, View::TradesChart { .. })).series;
    let dropped: Vec<f64> = series
        .iter()
        .filter(|series| matches!(series.mark, Mark::Crosses | Mark::Diamonds))
        .flat_map(|series| &series.points)
        .map(|point| point.y)
        .collect();
    let corridor = &series[0].points[0];
    assert!(dropped.len() == 1 && !(corridor.y..corridor.top).contains(&dropped[0]));
}

/// The expected rows are those of a run that knows of no earlier one.
#[test]
fn an_edit_of_one_bond_reaches_the_bonds_that_lean_on_it() {
    let (case, date) = sample_case();
    let before = run(&case, date, None);
    let mut edited = case.clone();
    let bond = Arc::make_mut(&mut edited.securities[case.index_by_id["NEFT-1"]]);
    for trade in &mut bond.trades {
        trade.price = trade.price - CleanPrice(1.0);
    }
    let rows = |results: &Nsd| {
        let rows: Vec<_> = (0..results.count()).map(|row| results.row(row)).collect();
        format!("{rows:?}")
    };
    let after = run(&edited, date, Some(&before));
    assert_eq!(rows(&after), rows(&run(&edited, date, None)));
    assert!(after.fair_value("NEFT-2").unwrap().dirty < before.fair_value("NEFT-2").unwrap().dirty);
}

#[test]
fn the_filter_rejects_the_samples_stray_trade() {
    let (case, date) = sample_case();
    let results = run(&case, date, None);
    let day = results.look_back("NEFT-1", date, &[]).unwrap();
    let statuses = day.filter.unwrap().statuses();
    let rejected: Vec<CleanPrice> = std::iter::zip(day.trades, statuses)
        .filter(|(_, status)| *status != TradeStatus::Reliable)
        .map(|(trade, _)| trade.price)
        .collect();
    assert_eq!(rejected, [CleanPrice(97.78)]);
}

/// NEFT-1 trades on the sample's date, so it is valued by method 1.
#[test]
fn with_positions_the_counts_are_of_the_held_securities() {
    let (mut case, date) = sample_case();
    for security in &mut case.securities {
        Arc::make_mut(security).holding = Holding::NotHeld;
    }
    let counts = |results: &Nsd| {
        let levels = [Some(Level::One), Some(Level::Two), Some(Level::Three), None];
        levels.map(|level| results.count_at(level))
    };
    let mentions_shares = |results: &Nsd| {
        let issues = results.issues();
        issues
            .iter()
            .any(|issue| issue.code() == "nsd.shares_left_out")
    };
    let whole_market = run(&case, date, None);
    assert_eq!(
        counts(&whole_market).iter().sum::<usize>(),
        case.bonds().count()
    );
    assert!(mentions_shares(&whole_market));

    let held = Arc::make_mut(&mut case.securities[case.index_by_id["NEFT-1"]]);
    held.holding = Holding::Held(Position {
        book_level: None,
        previous_level: None,
        quantity: 10.0,
        book_value: None,
    });
    let one_holding = run(&case, date, None);
    assert_eq!(counts(&one_holding), [1, 0, 0, 0]);
    assert!(!mentions_shares(&one_holding));
}

#[test]
fn a_model_price_opens_to_both_ranges_and_to_how_they_differ() {
    let (case, date) = sample_case();
    let results = run(&case, date, None);
    let blocks = results.detail("METAL-1", &Knobs::new());
    let [Block::Figures(figures), Block::Paragraph(about), ..] = blocks.as_slice() else {
        panic!("no figures, or no words under them")
    };
    let labels: Vec<&View> = figures
        .iter()
        .filter_map(|figure| figure.label.downcast())
        .collect();
    assert!(matches!(
        labels.as_slice(),
        [
            View::Lower,
            View::Upper,
            View::TestedLower,
            View::TestedUpper
        ]
    ));
    assert!(matches!(about.downcast(), Some(View::TwoRanges)));
}
