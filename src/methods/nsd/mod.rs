//! The NSD Price Centre's cascade, for rouble bonds (2023) and corporate eurobonds (2020).
//!
//! [`Replay`] goes through the market's history once: each bond's market prices (method 1), then the
//! spread curves that they feed. [`Cascade`] values one bond on any day of that history.
//! Clause numbers in comments are the rouble edition's.

mod add_on;
mod bond;
mod cascade;
pub mod curve;
mod edition;
mod explain;
mod flows;
pub mod index;
mod industry;
pub mod inputs;
pub mod market_price;
pub mod notes;
mod params;
mod pool;
mod rating;
mod replay;
mod spread;
pub mod view;
pub mod words;

pub use bond::Bond;
pub use cascade::{Cascade, CurveDay, PricedDay};
pub use explain::WALKTHROUGH;
pub use industry::Industry;
pub use params::{Key, Params, Quantiles, YearBasis};
pub use pool::{Circle, Sector};
pub use rating::OnScale;
pub use replay::Replay;
pub use view::Nsd;
