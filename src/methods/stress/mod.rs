//! Stress prices: Bank of Russia Ordinance 4060-U, annex, clause 3.4.
//!
//! `start` solves each bond's spread on the valuation date, and `prices` reprices it at the end of
//! each quarter of each scenario. `loss` sets those prices against an unchanged curve.

mod explain;
mod floaters;
mod inputs;
mod loss;
mod params;
mod prices;
mod rates;
mod run;
mod scenario;
mod start;
mod steps;
mod stressed;
mod sweep;
mod totals;
mod view;

pub use explain::WALKTHROUGH;
pub use run::Stress;

use crate::diagnostics::{Clause, Publisher};

const CLAUSE: Clause = Publisher::BankOfRussia.clause("3.4");
