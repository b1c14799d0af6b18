//! A saved case reopens as it was.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

use super::{codes, load};
use crate::diagnostics::Lang;
use crate::import::typed_cell;
use crate::inputs::{Inputs, Origin, Source, sample, saved};
use crate::methods::all_tables;
use crate::pace::{Pace, finish};
use crate::tables::schema::Field;
use crate::tables::{Remark, Sheet};
use crate::{Method, Request, evaluate};

const CASE_1: &str = include_str!("../../../tests/fixtures/case-1.json");
const CASE_2: &str = include_str!("../../../tests/fixtures/case-2.json");
// The page of format version 1 saved these. The two samples lack their long tables.
const SAMPLE_1_EN: &str = include_str!("../../../tests/fixtures/case-1-sample-en.json");
const SAMPLE_1_RU: &str = include_str!("../../../tests/fixtures/case-1-sample-ru.json");
const TYPED_1: &str = include_str!("../../../tests/fixtures/case-1-typed.json");

fn open(case: &str) -> Inputs {
    load(&[("case.json", case)])
}

fn save(inputs: &Inputs) -> String {
    String::from_utf8(finish(saved::write(inputs, &Pace::unbroken()))).unwrap()
}

fn origins(inputs: &Inputs) -> Vec<Origin> {
    inputs.sources.iter().map(|source| source.origin).collect()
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
    let choices = (0..all_tables().count(), any::<u64>(), cells, any::<bool>());
    choices.prop_map(|(table, column_bits, cells, has_remarks)| {
        let table = all_tables().nth(table).unwrap();
        let is_kept = |index: usize| index == 0 || column_bits >> (index % 64) & 1 == 1;
        let kept = table
            .fields()
            .enumerate()
            .filter(|(index, _)| is_kept(*index));
        let fields: Vec<&Field> = kept.map(|(_, field)| field).collect();
        let mut sheet = Sheet::new(table, "книга [1]", &fields);
        for (line, row) in (3..).step_by(2).zip(cells.chunks(fields.len())) {
            let texts = fields.iter().zip(row);
            sheet.push(
                line,
                texts.map(|(field, text)| typed_cell(field, text, Lang::En)),
            );
        }
        if has_remarks {
            sheet.columns[0].header = "Код".into();
            sheet.ignored = vec!["№".into()];
            sheet.remarks = vec![Remark::ParYields];
        }
        Arc::new(sheet)
    })
}

proptest! {
    #![proptest_config(Config { cases: 100, rng_seed: RngSeed::Fixed(20_260_330), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_case_reopens_cell_for_cell(sheets in prop::collection::vec(sheets(), 0..4), value in "\\PC{0,6}") {
        let inputs = Inputs {
            sources: vec![Source { sheets, ..Source::new(Origin::File, "книга") }],
            settings: [("analytics.horizon".to_owned(), value)].into(),
            ..Inputs::default()
        };
        let reopened = open(&save(&inputs));
        prop_assert_eq!(reopened.sheets(), inputs.sheets());
        prop_assert_eq!(&reopened.settings, &inputs.settings);
        prop_assert_eq!(save(&reopened), save(&inputs));
    }
}

#[test]
fn the_sample_reopens_to_identical_results() {
    let case = save(&sample::inputs(Lang::En));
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
fn version_2_is_written_as_it_is_read() {
    let inputs = open(CASE_2);
    assert_eq!(
        origins(&inputs),
        [Origin::File, Origin::Typed, Origin::File]
    );
    assert_eq!(
        codes(&inputs),
        ["import.ignored_columns", "import.unknown_format"]
    );
    assert_eq!(save(&inputs), CASE_2);
}

#[test]
fn version_2_may_lack_its_optional_parts_and_have_unknown_ones() {
    let inputs = open(
        r#"{"format":"fairbond-case","version":2,"later":1,"sources":[{"origin":"file","name":"a",
        "tables":[{"table":"securities","source":"a","columns":["id"],"headers":["id"],"rows":[[2,"A"]]}]}]}"#,
    );
    assert!(codes(&inputs).is_empty());
    assert_eq!(inputs.sheets()[0].len(), 1);
}

#[test]
fn version_1_keeps_every_table_file_setting_and_its_date() {
    for case in [CASE_1, SAMPLE_1_EN, SAMPLE_1_RU, TYPED_1] {
        let old: Value = serde_json::from_str(case).unwrap();
        let new: Value = serde_json::from_str(&save(&open(case))).unwrap();
        let sources = new["sources"].as_array().unwrap();
        let tables = sources
            .iter()
            .flat_map(|source| source["tables"].as_array().unwrap());
        let files = sources.iter().filter(|source| source["sha256"].is_string());
        let files =
            files.map(|file| serde_json::json!({"name": file["name"], "sha256": file["sha256"]}));
        assert_eq!(tables.cloned().collect::<Value>(), old["tables"]);
        assert_eq!(files.collect::<Value>(), old["sources"]);
        assert_eq!(new["date"], old["date"]);
        assert_eq!(new["settings"], old["settings"]);
    }
}

#[test]
fn version_1_gains_origins_from_its_names_in_either_language() {
    use Origin::{File, Sample, SampleCurve, Typed};
    assert_eq!(origins(&open(SAMPLE_1_EN)), [Sample]);
    assert_eq!(origins(&open(SAMPLE_1_RU)), [Sample]);
    assert_eq!(origins(&open(TYPED_1)), [File, SampleCurve, Typed, Typed]);
    let file_called_sample = CASE_1.replace("bonds.csv", "Sample");
    assert_eq!(origins(&open(&file_called_sample)), [File, File]);
}

#[test]
fn version_1_gives_a_workbooks_sheets_to_its_file() {
    let case = CASE_1
        .replace(r#""source":"bonds.csv""#, r#""source":"bonds.csv [Bonds]""#)
        .replace(r#""source":"curve.csv""#, r#""source":"bonds.csv [Curve]""#);
    let inputs = open(&case);
    assert_eq!(inputs.sources.len(), 1);
    assert_eq!(inputs.sources[0].sheets.len(), 2);
}

#[test]
fn a_newer_or_damaged_case_is_refused() {
    let changes = [
        (r#""version":"#, r#""version":9"#, "case.newer_version"),
        (
            r#""table":"curves""#,
            r#""table":"swaps""#,
            "case.unknown_part",
        ),
        (r#""2027-03-31""#, "46477", "case.damaged"),
        (",1000,", r#","1000","#, "case.damaged"),
        (",1000,", ",", "case.damaged"),
        ("]}\n", "", "import.bad_syntax"),
    ];
    for case in [CASE_1, CASE_2] {
        for (from, to, code) in changes {
            assert_eq!(codes(&open(&case.replace(from, to))), [code], "{to}");
        }
    }
    let mislabelled = CASE_1.replace(r#""version":1"#, r#""version":2"#);
    assert_eq!(codes(&open(&mislabelled)), ["case.damaged"]);
}
