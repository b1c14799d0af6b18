//! Agreement with QuantLib. `tests/examples/quantlib/generate.py` made the bonds and the figures.

use fairbond::Method;

use crate::support::run;

#[test]
fn every_day_count_frequency_and_odd_period_agrees_by_terms_and_by_flows() {
    let files = [
        (
            "securities.csv",
            include_str!("../../examples/quantlib/securities.csv"),
        ),
        (
            "flows.csv",
            include_str!("../../examples/quantlib/flows.csv"),
        ),
        (
            "curves.csv",
            include_str!("../../examples/quantlib/curves.csv"),
        ),
    ];
    let output = run(Method::Analytics, "2024-01-01", &files, &[]);
    assert_eq!(output.rows().len(), 630);
    assert!(
        output.diagnostics().is_empty(),
        "{:#?}",
        output.diagnostics()
    );

    let tolerances = [
        ("accrued", 0.01),
        ("ytm_pct", 0.0001),
        ("z_spread_bp", 0.01),
    ];
    for line in include_str!("../../examples/quantlib/expected.csv")
        .lines()
        .skip(1)
    {
        let (bond, figures) = line.split_once(',').unwrap();
        for (figure, (field, tolerance)) in figures.split(',').zip(tolerances) {
            let expected: f64 = figure.parse().unwrap();
            for id in [format!("TERMS-{bond}"), format!("FLOWS-{bond}")] {
                let ours = output.number(&id, field);
                assert!(
                    (ours - expected).abs() <= tolerance,
                    "{id} {field}: {ours}, not {expected}"
                );
            }
        }
    }
}
