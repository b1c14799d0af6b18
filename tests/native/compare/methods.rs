//! The comparison against each method's own run, on the worked examples.

use std::path::Path;

use fairbond::Method;

use super::DATE;
use crate::support::{Output, assert_near, run};

/// Runs `method` on a worked example's tables, and any more.
fn on_example(
    method: Method,
    name: &str,
    more: &[(&str, &str)],
    settings: &[(&str, &str)],
) -> Output {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/examples")
        .join(name);
    let mut names: Vec<String> = folder
        .read_dir()
        .unwrap()
        .map(|file| file.unwrap().file_name().into_string().unwrap())
        .collect();
    names.retain(|name| name.ends_with(".csv"));
    names.sort();
    let texts: Vec<String> = names
        .iter()
        .map(|name| std::fs::read_to_string(folder.join(name)).unwrap())
        .collect();
    let files: Vec<(&str, &str)> = names
        .iter()
        .zip(&texts)
        .map(|(name, text)| (&**name, &**text))
        .collect();
    run(method, DATE, &[&files, more].concat(), settings)
}

#[test]
fn each_price_and_level_is_the_methods_own() {
    for (method, name) in [
        (Method::Ncc, "ncc"),
        (Method::Nsd, "nsd"),
        (Method::Nav, "nav"),
    ] {
        let own = on_example(method, name, &[], &[]);
        let compared = on_example(Method::Compare, name, &[], &[("compare.reference", name)]);
        assert!(own.rows().iter().any(|row| row["level"] == 2));
        for row in own.rows() {
            let line = compared.row(row["id"].as_str().unwrap());
            assert_eq!(line[format!("{name}_pct")], row["clean_pct"], "{row}");
            assert_eq!(line[format!("{name}_level")], row["level"], "{row}");
            assert_eq!(line["reference"] == name, !row["level"].is_null(), "{row}");
        }
    }
}

#[test]
fn a_book_price_on_an_end_of_the_corridor_is_inside_it() {
    let nsd = on_example(Method::Nsd, "nsd", &[], &[]);
    let [lower, upper, accrued] =
        ["lower_pct", "upper_pct", "accrued"].map(|field| nsd.number("TRADED", field));
    for (price, outside) in [
        (lower - 0.001, true),
        (lower, false),
        (upper, false),
        (upper + 0.001, true),
    ] {
        let positions = format!(
            "id,quantity,book_value\nTRADED,7,{}",
            7.0 * (10.0 * price + accrued)
        );
        let output = on_example(
            Method::Compare,
            "nsd",
            &[("positions.csv", &positions)],
            &[],
        );
        let row = output.row("TRADED");
        assert_eq!(row["outside_corridor"], outside, "{price}");
        assert_eq!(
            [&row["nsd_lower_pct"], &row["nsd_upper_pct"]],
            [lower, upper]
        );
        assert_eq!(row["reference"], "nsd");
    }
}

#[test]
fn with_no_book_values_the_widest_range_of_prices_comes_first() {
    let output = on_example(
        Method::Compare,
        "nav",
        &[("spreads.csv", "rating,credit_spread_bp\nB-,500")],
        &[],
    );
    let ranges: Vec<f64> = output
        .rows()
        .iter()
        .map_while(|row| row["range_pct"].as_f64())
        .collect();
    assert!(
        ranges.len() > 3 && ranges.is_sorted_by(|a, b| a >= b),
        "{ranges:?}"
    );
    // The trust manager values an unrated bond at zero.
    assert_eq!(output.rows()[0]["id"], "UNRATED");
    assert_near(ranges[0], 100.0, 1e-12);
}

/// The figures of docs/methods/compare.md, which were worked out separately from the example's tables.
#[test]
fn the_worked_number_of_the_manual_agrees() {
    let positions = [("positions.csv", "id,quantity,book_value\nCALL,1000,1075000")];
    let output = on_example(
        Method::Compare,
        "ncc",
        &positions,
        &[("compare.reference", "ncc")],
    );
    assert_eq!(output.row("CALL")["material"], true);
    for (field, printed) in [
        ("fair_value", 1_060_099.80),
        ("difference", 14_900.20),
        ("difference_pct", 1.41),
        ("difference_bp", -165.72),
        ("spread_up", -8_781.90),
        ("spread_down", 8_938.69),
    ] {
        assert_near(output.number("CALL", field), printed, 0.005);
    }
}
