//! Fair value by the National Clearing Centre's method of 23 April 2020.
//!
//! `valuation` takes one security through the document's clauses, and each clause has a file:
//!
//! | Clause | File |
//! |---|---|
//! | §3, §4.1 | `principal_market` |
//! | §4.2 | `activity` |
//! | §6 | `active_market` |
//! | §7.2, §7.3 | `clearing` |
//! | §7.2.3, §8.2.1, §8.2.4 а | `inactive_market` |
//! | §8.2.2 | `spreads` |
//! | §8.2.3, §8.2.4 б | `model` |
//! | §8.2.5 | `expert` |
//! | §9 | `liquidity` |

mod active_market;
mod activity;
mod clearing;
mod context;
mod expert;
mod explain;
mod inactive_market;
mod inputs;
mod liquidity;
mod model;
mod params;
mod price_unit;
mod principal_market;
mod quotes;
mod run;
mod spreads;
mod valuation;
mod view;
mod words;

pub use explain::WALKTHROUGH;
pub use inputs::rating_spreads;
pub use run::Ncc;

use crate::diagnostics::{Clause, Publisher};

/// Cites a clause of the document.
const fn clause(number: &'static str) -> Clause {
    Publisher::Ncc.clause(number)
}
