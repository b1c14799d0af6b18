//! NSD's cascade.

mod anchors;
mod back_test;
mod curves;
mod daily_results;
mod indices;
mod literal;
mod market;
mod market_prices;
mod observations;
mod options;
mod robust;
mod scope;
mod settings;

use crate::support::{Output, assert_example_agrees, assert_near, example};

#[test]
fn the_worked_example_agrees() {
    assert_example_agrees("nsd");
}

/// The worked number of docs/methods/nsd.md. Its figures are from a separate calculation: the spread
/// was solved from the close of QUOTED-1, and the seven payments were discounted one by one.
#[test]
fn the_manuals_worked_number_agrees() {
    let (request, _) = example("nsd");
    let output = Output::of(&request);
    assert_near(output.number("SAME-ISSUER", "spread_bp"), 260.5353, 1e-4);
    assert_near(output.number("SAME-ISSUER", "dirty"), 922.5289, 1e-4);
    assert_eq!(output.number("SAME-ISSUER", "accrued"), 43.71);
    assert_near(output.number("SAME-ISSUER", "clean_pct"), 87.8819, 1e-4);
}
