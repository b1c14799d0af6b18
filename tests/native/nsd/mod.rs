//! NSD's cascade.

mod curves;
mod indices;
mod literal;
mod market;
mod market_prices;
mod options;
mod scope;
mod settings;

use crate::support::assert_example_agrees;

#[test]
fn the_worked_example_agrees() {
    assert_example_agrees("nsd");
}
