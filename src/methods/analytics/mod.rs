//! Every measure of a bond from any one of its price, yield or Z-spread, by the exchange's conventions.

mod floater;
mod from_rating;
mod horizons;
mod linker;
mod market_map;
mod measures;
mod nominal_yield;
mod params;
mod periodic;
mod priced_bond;
mod run;
mod steps;
mod totals;
mod totals_view;
mod view;
mod words;

pub use from_rating::{RatingSpreads, grades, has_own_price};
pub use params::Params;
pub use priced_bond::PricedBond;
pub use run::Analytics;
pub use steps::Step;

use crate::diagnostics::{Clause, Publisher};

const CONVENTIONS: Clause = Publisher::Exchange.clause("");
