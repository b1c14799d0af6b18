//! What becomes of a file that repeats, corrects or shares a name with another.

use super::{codes, load, loader};
use crate::inputs::Inputs;
use crate::tables::Cell;

const LOTS: &str = "id,quantity\nA,10";
const CURVE: &str = "tenor,rate_pct\n1,10";
const BROKEN: &str = r#"{"data": ["#;

fn add(inputs: &Inputs, name: &str, text: &str) -> Inputs {
    loader(&[(name, text)]).add_to(inputs).inputs
}

#[test]
fn a_source_is_known_by_its_hash() {
    // From sha256sum.
    assert_eq!(
        load(&[("file", "id\nA\n")]).sources[0].sha256.as_deref(),
        Some("c3c9770d746e82079c3fa217f1d56003364d5c4eb4908b35c22fc7c4bd637538")
    );
}

#[test]
fn a_repeated_table_counts_once_and_only_positions_under_another_name_warn() {
    let cases = [
        (LOTS, "a.csv", "run.already_loaded"),
        (LOTS, "b.csv", "run.positions_counted_once"),
        (CURVE, "b.csv", "run.already_loaded"),
    ];
    for (text, second_name, code) in cases {
        let inputs = load(&[("a.csv", text), (second_name, text)]);
        assert_eq!(inputs.sheets().len(), 1);
        assert_eq!(codes(&inputs), [code]);
    }
}

#[test]
fn a_file_whose_positions_were_edited_still_counts_once() {
    let mut inputs = load(&[("a.csv", LOTS)]);
    inputs.sheet_mut(0).cells[1] = Cell::Number(11.0);
    assert_eq!(add(&inputs, "a.csv", LOTS).sheets(), inputs.sheets());
}

#[test]
fn other_positions_under_the_same_name_add_up_with_a_warning() {
    let inputs = add(&load(&[("a.csv", LOTS)]), "a.csv", "id,quantity\nA,12");
    assert_eq!(inputs.sheets().len(), 2);
    assert_eq!(codes(&inputs), ["run.positions_added"]);
}

#[test]
fn only_a_later_file_of_the_same_name_replaces_a_refusal() {
    let refused = load(&[("a.csv", BROKEN)]);
    assert_eq!(
        codes(&add(&refused, "a.csv", BROKEN)),
        ["import.bad_syntax"]
    );
    assert_eq!(codes(&add(&refused, "b.csv", LOTS)), ["import.bad_syntax"]);
    assert!(codes(&add(&refused, "a.csv", LOTS)).is_empty());
    let together = load(&[("a.csv", BROKEN), ("a.csv", LOTS)]);
    assert_eq!(codes(&together), ["import.bad_syntax"]);
}

#[test]
fn a_sources_warnings_go_with_its_last_table() {
    let two_tables = "id,quantity,colour\nA,10,red\n\ntenor,rate_pct\n1,10";
    let mut inputs = load(&[("a.csv", two_tables)]);
    inputs.remove_sheet(0);
    assert_eq!(codes(&inputs), ["import.ignored_columns"]);
    inputs.remove_sheet(0);
    assert!(inputs.sources.is_empty());
}

#[test]
fn a_corrected_copy_under_another_name_adds_up_with_a_warning() {
    let first = load(&[("a.csv", "id,quantity,book_value\nA,10,900\nB,5,400")]);
    let corrected = add(&first, "b.csv", "id,quantity,book_value\nA,10,950\nB,5,400");
    assert_eq!(codes(&corrected), ["run.positions_repeated"]);
    let other = add(&first, "b.csv", "id,quantity,book_value\nA,10,950\nB,5,450");
    assert!(codes(&other).is_empty());
}
