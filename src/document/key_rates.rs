//! The three rates that the stress test reads, which are also a curve's headline figures.

use super::Label;
use crate::diagnostics::Column;

/// In years.
pub const KEY_TENORS: [f64; 3] = [2.0, 5.0, 10.0];

pub fn key_rate_columns() -> impl Iterator<Item = Column> {
    let keys = ["r2_pct", "r5_pct", "r10_pct"].into_iter();
    keys.zip(KEY_TENORS)
        .map(|(key, years)| Column::new(key, Label::RateAt { years }))
}
