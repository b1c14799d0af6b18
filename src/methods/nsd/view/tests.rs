//! What the page is given for the sample.

use std::rc::Rc;

use super::DAY;
use crate::diagnostics::{Trace, Value};
use crate::document::chart::{Chart, Mark, day};
use crate::document::{Block, Control, Knobs};
use crate::inputs::sample;
use crate::methods::Results;
use crate::methods::nsd::market_price::Fate;
use crate::methods::nsd::words::View;
use crate::methods::nsd::{Cascade, Params, Replay};
use crate::model::{Case, Date, Level};
use crate::pace::{Pace, finish};
use crate::tables::assemble::assemble;

fn sample_case() -> (Case, Date) {
    let inputs = sample::inputs();
    (
        finish(assemble(&inputs.sheets, &Pace::unbroken()))
            .unwrap()
            .case,
        inputs.date.unwrap(),
    )
}

fn run(case: &Case, date: Date, earlier: Option<&dyn Results>) -> Rc<dyn Results> {
    finish(crate::Method::Nsd.run(
        case,
        Some(date),
        &Default::default(),
        &Pace::sliced(|| true),
        earlier,
    ))
    .unwrap()
}

fn chart<'a>(blocks: &'a [Block], is_wanted: fn(&View) -> bool) -> &'a Chart {
    let titled = |block: &'a Block| {
        if let Block::Chart(chart) = block {
            Some(chart)
        } else {
            None
        }
    };
    blocks
        .iter()
        .filter_map(titled)
        .find(|chart| chart.title.downcast().is_some_and(is_wanted))
        .unwrap()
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
        let again = value.model.as_ref().map(|model| {
            model
                .value(value.spread.unwrap().size, &mut Trace::off())
                .unwrap()
        });
        assert_eq!(again, (value.level > Level::One).then_some(value.dirty));
    }
}

/// The expected figures are those of a separate run with that day as its valuation date.
#[test]
fn a_past_day_in_the_charts_is_that_days_own_valuation() {
    let (case, date) = sample_case();
    let (results, mut levels) = (run(&case, date, None), Vec::new());
    for back in [0.0, -12.0, -45.0] {
        let knobs = Knobs::from([(DAY.to_owned(), back)]);
        let Block::Control(Control::Slider {
            caption: Value::Date(shown),
            ..
        }) = results.detail("METAL-1", &knobs)[1]
        else {
            panic!("no slider")
        };
        let then = run(&case, shown, None);
        for id in ["METAL-1", "NEFT-2", "AVIA-1", "BANK-E1"] {
            let (blocks, value) = (results.detail(id, &knobs), then.fair_value(id).unwrap());
            let history =
                &chart(&blocks, |title| matches!(title, View::HistoryChart { .. })).series;
            let at = |series: usize| {
                history[series]
                    .points
                    .iter()
                    .find(|point| point.x == day(shown))
                    .unwrap()
            };
            let (lower, upper) = value.corridor.unwrap();
            assert_eq!(
                (
                    at(1 + usize::from(value.level.number())).y,
                    at(0).y,
                    at(0).top
                ),
                (value.clean.unwrap().0, lower.0, upper.0)
            );
            let own = &chart(&blocks, |title| matches!(title, View::CurveChart { .. }))
                .series
                .last()
                .unwrap()
                .points[0];
            assert_eq!(own.y, value.spread.unwrap().size.bp());
            levels.push(value.level);
        }
    }
    assert!(
        Level::ALL.iter().all(|level| levels.contains(level)),
        "{levels:?}"
    );
}

#[test]
fn the_days_chart_marks_the_dropped_trade_outside_the_corridor() {
    let (case, date) = sample_case();
    let blocks = run(&case, date, None).detail("NEFT-1", &Knobs::new());
    let series = &chart(&blocks, |title| matches!(title, View::TradesChart { .. })).series;
    let dropped = series
        .iter()
        .filter(|series| matches!(series.mark, Mark::Crosses | Mark::Diamonds));
    let dropped: Vec<f64> = dropped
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
    let (before, mut edited) = (run(&case, date, None), case.clone());
    let bond = std::sync::Arc::make_mut(&mut edited.securities[case.index_by_id["NEFT-1"]]);
    bond.trades
        .iter_mut()
        .for_each(|trade| trade.price.0 -= 1.0);
    let rows = |results: &dyn Results| {
        format!(
            "{:?}",
            (0..results.count())
                .map(|row| results.row(row))
                .collect::<Vec<_>>()
        )
    };
    let after = run(&edited, date, Some(&*before));
    assert_eq!(rows(&*after), rows(&*run(&edited, date, None)));
    assert!(after.fair_value("NEFT-2").unwrap().dirty < before.fair_value("NEFT-2").unwrap().dirty);
}

#[test]
fn the_filter_rejects_the_samples_stray_trade() {
    let (case, date) = sample_case();
    let replay = finish(Replay::run(
        &case,
        date,
        Params::default(),
        None,
        &Pace::unbroken(),
    ));
    let bond = replay.bonds[case.index_by_id["NEFT-1"]]
        .clone()
        .unwrap()
        .unwrap();
    let sifted = Cascade::new(&replay, &bond).trades(date).unwrap();
    let rejected = sifted
        .trades
        .iter()
        .zip(sifted.fates())
        .filter(|(_, fate)| !matches!(fate, Fate::Reliable));
    assert_eq!(
        rejected.map(|(trade, _)| trade.price.0).collect::<Vec<_>>(),
        [97.78]
    );
}
