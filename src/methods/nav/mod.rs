//! Net assets by a trust manager's method of 2023.
//!
//! | Part of the document | Module |
//! |---|---|
//! | Appendix 1: the order of a security's prices | `prices` |
//! | Appendix 2: a bond's model price | `bond_model` |
//! | The main text and Appendix 3: cash, payables, deposits and the total | `statement` |

mod bond_model;
mod clauses;
mod explain;
mod inputs;
mod params;
mod prices;
mod run;
mod statement;
mod valuation;
mod valuer;
mod view;
mod words;

pub use explain::WALKTHROUGH;
pub use inputs::{analogues, deposit_rates};
pub use params::Params;
pub use run::NetAssets;
