//! What the printed report says. `tests/browser/report.test.js` prints it, and counts its pages.

use fairbond::{Format, Method, Request};

use crate::support::written;

fn report(request: &Request) -> String {
    written(request, Format::Html)
}

/// The text between a section's heading and the next.
#[track_caller]
fn section<'a>(report: &'a str, title: &str) -> &'a str {
    let (_, rest) = report
        .split_once(&format!("<h2>{title}</h2>"))
        .expect(title);
    rest.split("<h2>").next().unwrap()
}

/// Three discount bonds worth 1,000 each by the NCC model, and one that lacks a rating.
fn reconciliation() -> Request {
    let files = [
        (
            "securities.csv",
            "id,issuer,face,maturity,coupon_rate_pct\nFAIR,A,1125,2027-03-31,0\nHIGH,A,1125,2027-03-31,0\n\
             LOW,A,1125,2027-03-31,0\nUNRATED,B,1125,2027-03-31,0",
        ),
        (
            "positions.csv",
            "id,quantity,book_value\nFAIR,100,100000\nHIGH,100,105000\nLOW,100,80000\nUNRATED,1,1000",
        ),
        ("ratings.csv", "id,agency,rating\nA,Fitch,BB"),
        ("spreads.csv", "rating,spread_bp\nBB,250"),
        ("curves.csv", "date,tenor,rate_pct\n2026-03-31,1,10"),
    ];
    let request = Request::new(Method::Compare).date("2026-03-31").unwrap();
    files
        .into_iter()
        .fold(request, |request, (name, text)| request.file(name, text))
}

#[test]
fn the_conclusion_counts_the_material_differences_and_admits_what_is_missing() {
    let report = report(&reconciliation());
    let conclusion = section(&report, "Conclusion");
    for sentence in [
        "2 positions differ materially",
        "Valued: 3 of 4 positions.",
        "INCOMPLETE",
    ] {
        assert!(conclusion.contains(sentence), "{sentence}: {conclusion}");
    }
}

#[test]
fn the_exceptions_are_the_unvalued_and_then_the_material_by_size() {
    let report = report(&reconciliation());
    let exceptions = section(&report, "Exceptions");
    let rows = [
        "<td>UNRATED</td><td>Not valued</td>",
        "<td>LOW</td><td>Material</td><td>The book value is below the reference value (NCC) by RUB 20,000.00, or 20",
        "<td>HIGH</td><td>Material</td><td>The book value is above the reference value (NCC) by RUB 5,000.00, or 5",
    ];
    assert!(rows.map(|row| exceptions.find(row).expect(row)).is_sorted());
}

#[test]
fn a_material_difference_opens_with_the_word_exception() {
    let report = report(&reconciliation());
    assert!(report.contains("<b>Exception</b> The difference is 20"));
    assert!(!report.contains("<b>No</b> The difference"));
}

#[test]
fn working_is_printed_for_the_exceptions_or_for_what_is_named() {
    let printed = |working: &str| {
        let report = report(
            &Request::new(Method::Compare)
                .set("export.working", working)
                .unwrap(),
        );
        let ids = ["METAL-1", "AVIA-1", "NEFT-1"];
        ids.map(|id| report.contains(&format!("<h3>{id} · ")))
    };
    assert_eq!(printed(""), [true, true, false]);
    assert_eq!(printed("NEFT-1"), [false, false, true]);
    assert_eq!(printed("*"), [true; 3]);
}

#[test]
fn a_deposits_working_is_printed_when_it_is_named() {
    let request = Request::new(Method::Nav);
    let heading = "<h3>Deposits · Demo Bank D1</h3>";
    assert!(!report(&request).contains(heading));
    assert!(report(&request.set("export.working", "Demo Bank D1").unwrap()).contains(heading));
}

#[test]
fn a_comparison_lists_every_reading_that_its_methods_made_of_a_security() {
    let compared = report(&Request::new(Method::Compare));
    let readings = section(&compared, "Readings that applied");
    for method in [Method::Ncc, Method::Nsd] {
        let alone = report(&Request::new(method));
        let count = section(&alone, "Readings that applied")
            .matches("<b>")
            .count();
        let title = alone
            .split_once("<h1>")
            .unwrap()
            .1
            .split_once("</h1>")
            .unwrap()
            .0;
        let (_, under_title) = readings.split_once(&format!("<h4>{title}</h4>")).unwrap();
        let listed = under_title
            .split("<h4>")
            .next()
            .unwrap()
            .matches("<b>")
            .count();
        assert!(count > 0 && listed == count, "{title}: {listed} of {count}");
    }
    assert!(readings.contains("<h4>Net assets</h4>"));
}

#[test]
fn the_names_head_the_report_and_stay_text() {
    let request = reconciliation()
        .set("report.entity", "\"; } </style><b>Fund")
        .and_then(|request| request.set("report.preparer", "The preparer"))
        .and_then(|request| request.set("report.reviewer", "The reviewer"))
        .unwrap();
    let report = report(&request);
    assert!(report.contains("<dt>Prepared by</dt><dd>The preparer</dd>"));
    assert!(report.contains("<dt>Reviewed by</dt><dd>The reviewer</dd>"));
    assert!(report.contains("&lt;/style&gt;&lt;b&gt;Fund") && !report.contains("<b>Fund"));
    assert_eq!(report.matches("</style>").count(), 1);
    assert!(report.contains("Every setting is at its default."));
}

#[test]
fn every_position_has_one_line() {
    for method in [Method::Ncc, Method::Nav, Method::Compare] {
        let report = report(&Request::new(method));
        // The sample has 20 positions, and the table a header.
        assert_eq!(
            section(&report, "Positions").matches("<tr>").count(),
            21,
            "{method:?}"
        );
    }
}

fn conclusion_on(positions: &str, date: &str) -> String {
    let securities = "id,face,maturity,coupon_rate_pct,issuer_type\n\
                      A,1100,2027-03-31,0,government\nB,1100,2027-03-31,0,government";
    let request = Request::new(Method::Compare)
        .date(date)
        .unwrap()
        .set("compare.net_assets_rub", "200000")
        .unwrap()
        .file("securities.csv", securities)
        .file("curves.csv", "date,tenor,rate_pct\n2026-03-31,1,10")
        .file(
            "positions.csv",
            format!("id,quantity,book_value\n{positions}"),
        );
    section(&report(&request), "Conclusion").to_owned()
}

/// Each bond is worth 1,100 / 1.1 = 1,000.
#[test]
fn misstatements_that_cancel_out_are_both_in_the_conclusion() {
    let conclusion = conclusion_on("A,100,150000\nB,100,50000", "2026-03-31");
    assert!(
        conclusion.contains("at least one of the two is past"),
        "{conclusion}"
    );
}

#[test]
fn a_part_of_the_portfolio_is_not_said_to_be_within_the_threshold() {
    let passes = "which is within the threshold";
    assert!(conclusion_on("A,100,100000\nB,100,100000", "2026-03-31").contains(passes));
    let partial = conclusion_on("A,100,100000\nB,100,", "2026-03-31");
    assert!(!partial.contains(passes), "{partial}");
    assert!(
        partial.contains("1 position was not reconciled"),
        "{partial}"
    );
}

#[test]
fn the_conclusion_says_that_the_curve_is_old() {
    let conclusion = conclusion_on("A,100,100000", "2026-12-30");
    assert!(conclusion.contains("2026-03-31"), "{conclusion}");
}
