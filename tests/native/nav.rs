//! Net assets by the trust manager's method.

use crate::support::assert_example_agrees;

#[test]
fn the_worked_example_agrees() {
    assert_example_agrees("nav");
}
