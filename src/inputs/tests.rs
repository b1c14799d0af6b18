//! A saved case reopens as it was.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::load::{self, Imported};
use crate::diagnostics::{Issue, Lang};
use crate::import::typed_cell;
use crate::inputs::{Inputs, sample, saved};
use crate::methods::all_tables;
use crate::pace::{Pace, finish};
use crate::tables::{Remark, Sheet};
use crate::{Method, Request, evaluate};

fn try_read(bytes: impl AsRef<[u8]>) -> Result<Imported, Issue> {
    Ok(finish(load::read(
        "file",
        bytes.as_ref(),
        &Default::default(),
        &Pace::unbroken(),
    ))?)
}

fn read(bytes: impl AsRef<[u8]>) -> Imported {
    try_read(bytes).unwrap()
}

fn stopped(bytes: impl AsRef<[u8]>) -> String {
    try_read(bytes).unwrap_err().code().to_owned()
}

fn save(inputs: &Inputs) -> Vec<u8> {
    finish(saved::write(inputs, &Pace::unbroken()))
}

/// Any table with any of its columns, filled with what a user might type.
fn sheets() -> impl Strategy<Value = Arc<Sheet>> {
    let text = prop_oneof![
        any::<f64>().prop_map(|number| format!("{number:e}")),
        "[0-9]{0,5}",
        "\\PC{0,6}",
        "20[0-9]{2}-0[1-9]-1[0-9]|yes|ruAA|\"\\\\"
    ];
    let cells = prop::collection::vec(text, 0..40);
    (0..all_tables().count(), any::<u64>(), cells, any::<bool>()).prop_map(
        |(table, mask, cells, marked)| {
            let table = all_tables().nth(table).unwrap();
            let kept = table
                .fields()
                .enumerate()
                .filter(|(at, _)| *at == 0 || mask >> (at % 64) & 1 == 1);
            let fields: Vec<_> = kept.map(|(_, field)| field).collect();
            let mut sheet = Sheet::new(
                table,
                "книга [1]",
                &fields.iter().map(|field| field.name).collect::<Vec<_>>(),
            );
            for (line, row) in (3..).step_by(2).zip(cells.chunks(fields.len())) {
                sheet.push(
                    line,
                    fields
                        .iter()
                        .zip(row)
                        .map(|(field, text)| typed_cell(field, text, Lang::En)),
                );
            }
            if marked {
                (sheet.columns[0].header, sheet.ignored, sheet.remarks) =
                    ("Код".into(), vec!["№".into()], vec![Remark::ParYields]);
            }
            Arc::new(sheet)
        },
    )
}

proptest! {
    #![proptest_config(Config { cases: 100, rng_seed: RngSeed::Fixed(20_260_330), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_case_reopens_cell_for_cell(sheets in prop::collection::vec(sheets(), 0..4), value in "\\PC{0,6}") {
        let inputs = Inputs { sheets, settings: [("analytics.horizon".to_owned(), value)].into(), ..read("id\nA").inputs };
        let reopened = read(save(&inputs));
        prop_assert!(reopened.is_saved_case);
        prop_assert_eq!(reopened.inputs, inputs);
    }
}

#[test]
fn the_sample_reopens_to_identical_results() {
    let case = save(&sample::inputs());
    for &method in Method::ALL {
        let results =
            |request: Request| serde_json::to_value(evaluate(&request)).unwrap()["results"].take();
        let direct = results(Request::new(method));
        assert!(!direct.as_array().unwrap().is_empty());
        assert_eq!(
            results(Request::new(method).file("case.json", &*case)),
            direct,
            "{method:?}"
        );
    }
}

#[test]
fn a_newer_or_damaged_case_is_refused() {
    let case = include_str!("../../tests/fixtures/case-1.json");
    assert_eq!(save(&read(case).inputs), case.as_bytes());
    let changes = [
        ("\"version\":1", "\"version\":2", "case.newer_version"),
        (
            "\"table\":\"curves\"",
            "\"table\":\"swaps\"",
            "case.unknown_part",
        ),
        ("\"2027-03-31\"", "46477", "case.damaged"),
        (",1000,", ",\"1000\",", "case.damaged"),
        (",1000,", ",", "case.damaged"),
        ("\n]}", "", "import.bad_syntax"),
    ];
    for (from, to, code) in changes {
        assert_eq!(stopped(case.replace(from, to)), code, "{to}");
    }
}

#[test]
fn a_source_is_known_by_its_hash() {
    // From sha256sum.
    assert_eq!(
        read("id\nA\n").inputs.sources[0].sha256,
        "c3c9770d746e82079c3fa217f1d56003364d5c4eb4908b35c22fc7c4bd637538"
    );
}
