//! The split of a gap and the opened row, which the result object does not carry.

use std::rc::Rc;
use std::sync::Arc;

use super::*;
use crate::diagnostics::{Entry, Lang, Publisher, Show};
use crate::math::dates::day;
use crate::math::day_count::DayCount;
use crate::methods::compare::gap::{Cause, Part, gaps};
use crate::methods::compare::source::Prices;
use crate::methods::fair_value::FairValue;
use crate::model::curve::{Curve, Shape};
use crate::model::pricing::{Base, Compounding, Convention, Pricing};
use crate::model::schedule::Payment;
use crate::model::{CompoundedSpread, Level, Money, Rate, Spread};
use crate::{Method, Request, evaluate};

/// 1,000 paid on one day, on a flat curve.
fn model(paid: &str, rate: f64, spread: f64, convention: Convention) -> FairValue {
    let curve = Curve {
        name: "RUB".into(),
        date: None,
        shape: Shape::Points(vec![(1.0, Rate(rate))]),
    };
    let payments = vec![Payment {
        date: day(paid),
        coupon: 0.0,
        principal: 1000.0,
    }];
    let pricing = Pricing::new(
        day("2026-03-31"),
        payments,
        Base::from_curve(Arc::new(curve)),
        convention,
    );
    FairValue {
        level: Level::Two,
        rule: Publisher::Ncc.clause(""),
        clean: None,
        accrued: None,
        face: None,
        dirty: pricing.value(Spread(spread), &mut Trace::off()).unwrap(),
        spread: Some(CompoundedSpread {
            size: Spread(spread),
            compounding: convention.compounding,
        }),
        corridor: None,
        tested_range: None,
        model: Some(pricing),
    }
}

fn parts(from: &FairValue, to: &FairValue) -> Vec<Part> {
    let quoted = FairValue {
        model: None,
        ..from.clone()
    };
    let prices = Prices {
        ncc: Ok(from),
        nsd: Ok(to),
        nav: Ok(&quoted),
    };
    let mut found = gaps(&prices, &mut Trace::off());
    assert_eq!(found.len(), 1);
    found.remove(0).parts
}

#[test]
fn each_part_of_a_gap_is_its_closed_form() {
    let continuous = Convention {
        compounding: Compounding::Continuous,
        day_count: DayCount::Act360,
    };
    let (from, to) = (
        model("2027-03-31", 0.1, 0.05, Convention::ANNUAL),
        model("2028-03-30", 0.15, 0.1, continuous),
    );
    let last = 1000.0 * libm::exp(-(libm::log(1.15) + 0.1) * 730.0 / 360.0);
    let values = [
        1000.0 / 1.15,
        1000.0 / 1.3225,
        1000.0 / 1.44,
        1000.0 / 1.5625,
        last,
    ];
    let parts = parts(&from, &to);
    assert_eq!(
        parts.iter().map(|part| part.cause).collect::<Vec<_>>(),
        [
            Cause::Horizon,
            Cause::Curve,
            Cause::Spread,
            Cause::Convention
        ]
    );
    for (part, pair) in parts.iter().zip(values.windows(2)) {
        assert!(
            (part.amount.0 - (pair[1] - pair[0])).abs() < 1e-9,
            "{part:?}"
        );
    }
}

#[test]
fn rounded_rates_are_convention_and_an_adjustment_stands_apart() {
    let from = model("2027-03-31", 0.10004, 0.15, Convention::ANNUAL);
    let Pricing {
        date,
        payments,
        base,
        convention,
        ..
    } = from.model.clone().unwrap();
    let rounded = Pricing::new(
        date,
        payments,
        Base {
            rounded: true,
            ..base
        },
        convention,
    );
    let to = FairValue {
        model: Some(rounded),
        dirty: Money(775.0),
        ..from.clone()
    };
    let amounts: Vec<f64> = parts(&from, &to).iter().map(|part| part.amount.0).collect();
    assert_eq!(amounts[..3], [0.0; 3]);
    assert!(
        (amounts[3] - (800.0 - 1000.0 / 1.25004)).abs() < 1e-9 && (amounts[4] + 25.0).abs() < 1e-9
    );
}

/// The NSD example, whose callable bond `OPTIONS` all three methods price by their models.
fn three_models() -> Rc<dyn Results> {
    let folder = |method: &str| format!("{}/tests/examples/{method}", env!("CARGO_MANIFEST_DIR"));
    let mut request = Request::new(Method::Compare)
        .date("2026-03-31")
        .unwrap()
        .file("spreads.csv", "rating,credit_spread_bp\nB-,500")
        .file(
            "nav-indices.csv",
            std::fs::read(folder("nav") + "/indices.csv").unwrap(),
        )
        .file("positions.csv", "id,quantity,book_value\nOPTIONS,10,9300");
    for name in [
        "securities.csv",
        "flows.csv",
        "curves.csv",
        "quotes.csv",
        "ratings.csv",
    ] {
        request = request.file(
            name,
            std::fs::read(format!("{}/{name}", folder("nsd"))).unwrap(),
        );
    }
    evaluate(&request).whole.results.unwrap()
}

#[test]
fn spreads_of_unlike_compounding_are_named_as_such() {
    let results = three_models();
    let blocks = results.detail("OPTIONS", &Knobs::new());
    let Block::Table(side_by_side) = &blocks[1] else {
        panic!("no table in {blocks:?}")
    };
    let mut keys = side_by_side.columns.iter().map(|column| column.key);
    let index = keys.position(|key| key == "compounding").unwrap();
    let cells = side_by_side
        .rows
        .iter()
        .map(|row| row[index].show(Lang::En));
    assert_eq!(
        cells.collect::<Vec<_>>(),
        ["annual", "continuous", "annual"]
    );

    // The gaps are from NCC to NSD, from NCC to the trust manager, and from NSD to the trust manager.
    let mut named_as_unlike = Vec::new();
    for entry in results.trace("OPTIONS").entries {
        if let Entry::Step { message, .. } = entry
            && message.words(Lang::En).starts_with("Spread:")
        {
            named_as_unlike.push(message.words(Lang::En).contains("(continuous)"));
        }
    }
    assert_eq!(named_as_unlike, [true, false, true]);
}

#[test]
fn the_three_gaps_add_up_and_the_working_shows_each_models_flows() {
    let results = three_models();
    let number = |row: &Vec<Value>, column: usize| row[column].number().unwrap();
    let tables = results
        .detail("OPTIONS", &Knobs::new())
        .into_iter()
        .filter_map(|block| match block {
            Block::Table(table) => Some(table.rows),
            _ => None,
        });
    let tables: Vec<_> = tables.collect();
    let prices: Vec<f64> = tables[0].iter().map(|row| number(row, 4)).collect();
    assert_eq!(tables.len(), 4);
    for (rows, (from, to)) in tables[1..].iter().zip([(0, 1), (0, 2), (1, 2)]) {
        let (total, parts) = rows.split_last().unwrap();
        assert_eq!(number(total, 1), prices[to] - prices[from]);
        assert_eq!(
            parts.iter().map(|row| number(row, 1)).sum::<f64>(),
            number(total, 1)
        );
    }
    let trace = results.trace("OPTIONS");
    assert_eq!(trace.discounted().count(), 3);
    assert!(
        trace
            .discounted()
            .zip(prices)
            .all(|(table, price)| (table.total - price).abs() <= 0.005)
    );
    assert!(
        results
            .overview(&Knobs::new())
            .iter()
            .any(|block| matches!(block, Block::Chart(_)))
    );
    assert_eq!(results.list().row(0).len(), results.listed().len());
}
