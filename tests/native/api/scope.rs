//! The field `held` and the setting `export.scope`, for every method and in every format.

use std::collections::BTreeSet;
use std::io::Cursor;
use std::path::Path;
use std::process::Command;

use calamine::{Reader, Xlsx};
use fairbond::{Format, Method, Report, Request, evaluate};
use serde_json::Value;

const FORMATS: [Format; 5] = [
    Format::Table,
    Format::Csv,
    Format::Json,
    Format::Xlsx,
    Format::Html,
];

/// MINE and OTHER can be valued. FAULTY has a face that cannot be read.
const SECURITIES: &str = "id,issuer_type,face,maturity,coupon_rate_pct,price_pct\n\
                          MINE,government,1000,2027-03-31,0,87\n\
                          OTHER,government,1000,2027-03-31,0,88\n\
                          FAULTY,government,many,2027-03-31,0,89\n";
const CURVES: &str = "tenor,rate_pct\n1,15\n10,15\n";
const SCENARIOS: &str = "scenario,quarter,r2_pct,r5_pct,r10_pct,spread_factor\nS,1,16,16,16,1\n";
const POSITIONS: &str = "id,quantity\nMINE,10\n";

const MARKET: [(&str, &str); 3] = [
    ("securities.csv", SECURITIES),
    ("curves.csv", CURVES),
    ("scenarios.csv", SCENARIOS),
];

fn methods_of_securities() -> impl Iterator<Item = Method> {
    let methods = Method::ALL.iter().copied();
    methods.filter(|method| ![Method::Curve, Method::Needs].contains(method))
}

fn report(method: Method, scope: &str, positions: Option<&str>) -> Report {
    let mut request = Request::new(method).date("2026-03-31").unwrap();
    for (name, text) in MARKET {
        request = request.file(name, text);
    }
    if let Some(positions) = positions {
        request = request.file("positions.csv", positions);
    }
    evaluate(&request.set("export.scope", scope).unwrap())
}

/// What a file shows, as text. A workbook's input sheets always hold every row, and are left out.
fn shown(report: &Report, format: Format) -> String {
    let mut bytes = Vec::new();
    report.write(format, &mut bytes).unwrap();
    if format != Format::Xlsx {
        return String::from_utf8(bytes).unwrap();
    }
    let mut workbook = Xlsx::new(Cursor::new(bytes)).unwrap();
    let mut text = String::new();
    for name in ["Results", "Working", "Errors and warnings"] {
        for (_, _, cell) in workbook.worksheet_range(name).unwrap().used_cells() {
            text += &format!("{cell} ");
        }
    }
    text
}

/// Each id among the rows, with its field `held`.
fn held_by_id(report: &Report) -> Vec<(String, Option<bool>)> {
    let pairs = report.rows().map(|row| {
        let id = row.text("id").unwrap().unwrap().to_owned();
        (id, row.flag("held").unwrap())
    });
    pairs.collect::<BTreeSet<_>>().into_iter().collect()
}

#[test]
fn held_is_true_false_or_with_no_positions_null() {
    for method in methods_of_securities() {
        let expected = [("FAULTY", false), ("MINE", true), ("OTHER", false)];
        assert_eq!(
            held_by_id(&report(method, "auto", Some(POSITIONS))),
            expected.map(|(id, is_held)| (id.to_owned(), Some(is_held))),
            "{method:?}"
        );
        // With no positions there is no market to leave out, whatever the scope.
        assert_eq!(
            held_by_id(&report(method, "held", None)),
            expected.map(|(id, _)| (id.to_owned(), None)),
            "{method:?}"
        );
    }
}

#[test]
fn held_is_a_column_of_csv_and_a_field_of_json() {
    for method in methods_of_securities() {
        for (positions, cell, field) in [
            (Some(POSITIONS), "yes", Value::Bool(true)),
            (None, "", Value::Null),
        ] {
            let report = report(method, "auto", positions);
            let csv = shown(&report, Format::Csv);
            assert!(csv.lines().next().unwrap().ends_with(",held"), "{csv}");
            let line = csv.lines().find(|line| line.starts_with("MINE,")).unwrap();
            assert_eq!(line.rsplit(',').next(), Some(cell));

            let object: Value = serde_json::from_str(&shown(&report, Format::Json)).unwrap();
            assert_eq!(object["results"][0]["id"], "MINE");
            assert_eq!(object["results"][0].get("held"), Some(&field));
        }
    }
}

#[test]
fn each_format_shows_the_market_only_where_the_scope_says() {
    for method in methods_of_securities() {
        for scope in ["auto", "held", "all"] {
            let report = report(method, scope, Some(POSITIONS));
            for format in FORMATS {
                let is_for_programs = matches!(format, Format::Csv | Format::Json);
                let shows_market = scope == "all" || (scope == "auto" && is_for_programs);
                let case = format!("{method:?}, {scope}, {format:?}");

                let text = shown(&report, format);
                assert!(text.contains("MINE"), "{case}");
                assert_eq!(text.contains("OTHER"), shows_market, "{case}");
                assert_eq!(text.contains("FAULTY"), shows_market, "{case}");
                // A person gets the column only where its cells differ.
                if !is_for_programs {
                    assert_eq!(text.contains("Held"), shows_market, "{case}");
                }

                let as_shown = report.as_shown_in(format);
                let diagnostics = as_shown.diagnostics();
                let has = |code| diagnostics.iter().any(|found| found.code == code);
                assert_eq!(has("input.bad_cell"), shows_market, "{case}");
                assert_eq!(has("export.market_left_out"), !shows_market, "{case}");
                assert_eq!(as_shown.working("OTHER").is_ok(), shows_market, "{case}");
            }
        }
    }
}

#[test]
fn the_scope_changes_no_total() {
    for method in methods_of_securities() {
        let totals =
            |scope| serde_json::json!(report(method, scope, Some(POSITIONS)))["totals"].take();
        assert_eq!(totals("held"), totals("all"), "{method:?}");
    }
}

#[test]
fn a_curves_rows_are_neither_held_nor_market_data() {
    let report = report(Method::Curve, "held", Some(POSITIONS));
    assert_eq!(report.as_shown_in(Format::Table).rows().len(), 12);
    assert!(report.rows().all(|row| row.flag("held").is_err()));
}

#[test]
fn the_exit_status_follows_what_is_shown() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("scope");
    std::fs::create_dir_all(&folder).unwrap();
    let positions = [
        ("mine.csv", POSITIONS),
        ("faulty.csv", "id,quantity\nFAULTY,10\n"),
    ];
    for (name, text) in MARKET.into_iter().chain(positions) {
        std::fs::write(folder.join(name), text).unwrap();
    }
    let status = |arguments: String| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fairbond"));
        command.current_dir(&folder).args(arguments.split(' '));
        command.args(["securities.csv", "curves.csv", "--date", "2026-03-31"]);
        command.output().unwrap().status.code().unwrap()
    };
    for (format, by_default) in [
        ("table", 0),
        ("xlsx", 0),
        ("html", 0),
        ("csv", 1),
        ("json", 1),
    ] {
        for (more, expected) in [
            ("mine.csv", by_default),
            ("mine.csv --set export.scope=held", 0),
            ("mine.csv --set export.scope=all", 1),
            ("faulty.csv --set export.scope=held", 1),
            ("--set export.scope=held", 1),
        ] {
            let arguments = format!("analytics --format {format} {more}");
            assert_eq!(status(arguments), expected, "{format}, {more}");
        }
    }
}
