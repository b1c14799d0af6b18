//! What the sample shows that the result fields do not.

use std::sync::Arc;

use super::{DAY, inputs};
use crate::inputs::Inputs;
use crate::methods::{Method, Outcome};
use crate::model::Case;
use crate::pace::{Pace, finish};
use crate::tables::Cell;
use crate::tables::assemble::assemble;
use crate::tables::schema::RATINGS;

fn case(inputs: &Inputs) -> Case {
    finish(assemble(&inputs.sheets, &Pace::unbroken()))
        .unwrap()
        .case
}

fn run(inputs: &Inputs, method: Method) -> Outcome {
    finish(method.run(
        &case(inputs),
        Some(DAY),
        &inputs.settings,
        &Pace::unbroken(),
        None,
    ))
}

#[test]
fn every_file_is_read_and_the_history_is_small() {
    let inputs = inputs();
    assert_eq!(inputs.sources.len(), super::FILES.len());
    assert!(
        inputs
            .sheets
            .iter()
            .all(|sheet| sheet.ignored.is_empty() && !sheet.is_empty())
    );
    assert!(inputs.sheets.iter().map(|sheet| sheet.len()).sum::<usize>() < 6000);
}

#[test]
fn a_downgrade_lowers_a_model_price() {
    let mut inputs = inputs();
    let price = |inputs: &Inputs| {
        run(inputs, Method::Ncc)
            .unwrap()
            .fair_value("METAL-1")
            .unwrap()
            .dirty
            .0
    };
    let before = price(&inputs);
    let ratings = Arc::make_mut(
        inputs
            .sheets
            .iter_mut()
            .find(|sheet| sheet.schema == &RATINGS)
            .unwrap(),
    );
    *ratings
        .cells
        .iter_mut()
        .find(|cell| **cell == Cell::Text("BB".into()))
        .unwrap() = Cell::Text("B".into());
    assert!(price(&inputs) < before - 10.0);
}

#[test]
fn one_bond_is_booked_outside_nsds_corridor() {
    let inputs = inputs();
    let (case, results) = (case(&inputs), run(&inputs, Method::Nsd).unwrap());
    let outside = case.bonds().filter(|bond| {
        let (value, held) = (
            results.fair_value(&bond.id).unwrap(),
            bond.position().unwrap(),
        );
        let clean = 100.0 * (held.book_value.unwrap().0 / held.quantity - value.accrued.unwrap().0)
            / value.face.unwrap().0;
        value
            .corridor
            .is_some_and(|(lower, upper)| !(lower.0..=upper.0).contains(&clean))
    });
    assert_eq!(
        outside.map(|bond| &*bond.id).collect::<Vec<_>>(),
        ["AVIA-1"]
    );
}
