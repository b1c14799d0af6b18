//! The NSD Price Centre's cascade, for rouble bonds (2023) and corporate eurobonds (2020).
//!
//! A bond's value depends on the market's past, so a run has two stages. [`replay`] goes through
//! the days once and leaves a [`history`]. Then [`cascade`] values each bond from that history.
//!
//! | Chapter | Module |
//! |---|---|
//! | 1, scope | [`scope`], [`edition`] |
//! | 2, the order of the methods | [`cascade`] |
//! | 3, method 1: market prices | [`market_price`] |
//! | 4, method 2: curves of the issuer and its peers | [`curves`], [`discounting`] |
//! | 5, method 3: the sector and the indices | [`indices`] |
//! | 6, options and add-ons | [`options`] |
//! | Ours: the tested range | [`back_test`] |
//!
//! Clause numbers in comments are the rouble edition's, unless marked E. [`clauses`] gives both.

mod back_test;
mod band;
mod bond;
mod cascade;
mod clauses;
mod curves;
mod discounting;
mod edition;
mod explain;
mod history;
mod indices;
mod inputs;
mod look_back;
mod market_price;
mod options;
mod params;
mod replay;
mod run;
mod scope;
mod view;
mod words;

pub use explain::WALKTHROUGH;
pub use indices::indices_of_group;
pub use run::Nsd;
