//! What the sample shows that the result fields do not.

use super::{DAY, FILES, inputs, read_files};
use crate::diagnostics::Lang;
use crate::inputs::Inputs;
use crate::methods::{Method, Outcome};
use crate::model::Case;
use crate::pace::{Pace, finish};
use crate::tables::Cell;
use crate::tables::schema::RATINGS;

fn case(inputs: &Inputs) -> Case {
    finish(inputs.assemble(&Pace::unbroken())).unwrap().case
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
    let sheets = read_files();
    for (name, _) in FILES {
        assert!(sheets.iter().any(|sheet| &*sheet.source == *name), "{name}");
    }
    assert!(
        sheets
            .iter()
            .all(|sheet| sheet.ignored.is_empty() && !sheet.is_empty())
    );
    let rows: usize = inputs(Lang::En).each_sheet().map(|sheet| sheet.len()).sum();
    assert!(rows < 7000);
}

#[test]
fn a_downgrade_lowers_a_model_price() {
    let mut inputs = inputs(Lang::En);
    let price = |inputs: &Inputs| {
        run(inputs, Method::Ncc)
            .unwrap()
            .fair_value("METAL-1")
            .unwrap()
            .dirty
            .0
    };
    let before = price(&inputs);
    let index = inputs
        .each_sheet()
        .position(|sheet| sheet.schema == &RATINGS);
    let ratings = inputs.sheet_mut(index.unwrap());
    *ratings
        .cells
        .iter_mut()
        .find(|cell| **cell == Cell::Text("BB".into()))
        .unwrap() = Cell::Text("B".into());
    assert!(price(&inputs) < before - 10.0);
}

#[test]
fn two_bonds_are_booked_outside_nsds_corridor() {
    let inputs = inputs(Lang::En);
    let case = case(&inputs);
    let results = run(&inputs, Method::Nsd).unwrap();
    let outside = case.bonds().filter(|bond| {
        let Some(value) = results.fair_value(&bond.id) else {
            return false;
        };
        let held = bond.position().unwrap();
        let clean = 100.0 * (held.book_value.unwrap().0 / held.quantity - value.accrued.unwrap().0)
            / value.face.unwrap().0;
        value
            .corridor
            .is_some_and(|(lower, upper)| !(lower.0..=upper.0).contains(&clean))
    });
    assert_eq!(
        outside.map(|bond| &*bond.id).collect::<Vec<_>>(),
        ["METAL-1", "AVIA-1"]
    );
}
