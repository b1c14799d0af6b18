//! The working and the chart, which the result object does not carry.

use super::*;
use crate::diagnostics::{Entry, Lang, Verdict};
use crate::model::Spread;
use crate::pace::{Pace, finish};
use crate::{Method, Report, Request, evaluate};

fn example() -> Report {
    evaluate(&example_request())
}

fn example_request() -> Request {
    let request = Request::new(Method::Ncc).date("2026-03-31").unwrap();
    let read = |name| {
        std::fs::read(format!(
            "{}/tests/examples/ncc/{name}",
            env!("CARGO_MANIFEST_DIR")
        ))
        .unwrap()
    };
    let names = [
        "securities.csv",
        "flows.csv",
        "curves.csv",
        "quotes.csv",
        "ratings.csv",
    ];
    names
        .into_iter()
        .fold(request, |request, name| request.file(name, read(name)))
}

fn steps(trace: &Trace, wanted: Verdict) -> Vec<String> {
    let words = |entry: &Entry| match entry {
        Entry::Step {
            verdict, message, ..
        } if *verdict == wanted => Some(message.words(Lang::En)),
        _ => None,
    };
    trace.entries.iter().filter_map(words).collect()
}

#[test]
fn each_test_shows_its_figures_threshold_and_verdict() {
    let trace = example().whole.results.unwrap().trace("THREE-DAYS");
    assert_eq!(
        steps(&trace, Verdict::Passed),
        [
            "The month’s volume is 600 of an issue of 1,000,000, or 0.06%. It must be at least 0.05%."
        ]
    );
    assert_eq!(
        steps(&trace, Verdict::Failed),
        [
            "There were trades on 3 of 22 trading days, or 13.6364%. That must be at least 15%.",
            "There is no settlement price for 2026-03-31."
        ]
    );
    assert!(
        steps(&trace, Verdict::Reading)
            .iter()
            .any(|reading| reading.contains("repeats the nearest, B+"))
    );
}

#[test]
fn the_rows_shown_add_up_to_the_price_and_the_model_repeats_it() {
    let results = example().whole.results.unwrap();
    for id in ["GAP", "CALL", "USD", "GOV", "ABOVE-SOVEREIGN"] {
        let (fair, trace) = (results.fair_value(id).unwrap(), results.trace(id));
        let rows = &trace.discounted().last().unwrap().rows;
        assert_eq!(
            rows.iter().map(|row| row.amount * row.factor).sum::<f64>(),
            fair.dirty.0
        );
        let repeated = fair
            .model
            .as_ref()
            .unwrap()
            .value(fair.spread.unwrap().size, &mut Trace::off());
        assert_eq!(repeated.unwrap(), fair.dirty);
    }
    assert!(results.fair_value("INSIDE").unwrap().model.is_none());
}

/// In the example BBB-, BB, BB- and B+ have three bonds each, and BB's 258 bp is above BB-'s 206.
#[test]
fn the_chart_marks_filled_and_capped_notches() {
    let blocks = example().whole.results.unwrap().overview(&Knobs::new());
    let Block::Chart(chart) = &blocks[1] else {
        panic!("no chart in {blocks:?}")
    };
    let places = |series: usize| {
        chart.series[series]
            .points
            .iter()
            .map(|point| point.x)
            .collect::<Vec<_>>()
    };
    assert_eq!(places(0).len(), 12);
    assert_eq!(places(2), [9.0, 11.0, 12.0, 13.0]);
    assert_eq!(places(3), [10.0, 14.0, 15.0]);
    assert_eq!(places(4), [11.0]);
}

#[test]
fn an_edit_of_a_liquid_bond_reprices_the_bonds_that_it_left_alone() {
    let report = example();
    let mut case = report.whole.case.clone();
    let peer = Arc::make_mut(&mut case.securities[report.whole.case.index_by_id["PEER9-1"]]);
    peer.quotes[0].z_spread = Some(Spread::from_bp(90.0));
    let (date, earlier) = (report.whole.date.unwrap(), report.whole.results.as_deref());
    let spread = finish(Method::Ncc.run(
        &case,
        Some(date),
        &Default::default(),
        &Pace::unbroken(),
        earlier,
    ))
    .unwrap()
    .fair_value("CALL")
    .unwrap()
    .spread
    .unwrap()
    .size;
    assert!((spread.bp() - 90.0).abs() < 1e-9);
}

/// `INSIDE` has a Level 1 price in the example, and `GAP` and `CALL` have model prices.
#[test]
fn with_positions_the_overview_counts_only_what_is_held() {
    let positions = "id,quantity\nINSIDE,1\nGAP,1\nCALL,1";
    let report = evaluate(&example_request().file("positions.csv", positions));
    let blocks = report.whole.results.unwrap().overview(&Knobs::new());
    let Block::Figures(figures) = &blocks[0] else {
        panic!("no figures in {blocks:?}")
    };
    let counts: Vec<_> = figures[..3]
        .iter()
        .map(|figure| figure.value.number())
        .collect();
    assert_eq!(counts, [Some(1.0), Some(2.0), Some(0.0)]);
}
