//! NSD's cascade.

use crate::support::assert_example_agrees;

#[test]
fn the_worked_example_agrees() {
    assert_example_agrees("nsd");
}
