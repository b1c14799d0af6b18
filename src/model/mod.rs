//! Money, securities, schedules, curves, ratings and market history: what the methods work on.

pub mod calendar;
pub mod case;
pub mod curve;
pub mod fixings;
pub mod limits;
pub mod linker;
pub mod market;
pub mod portfolio;
pub mod pricing;
pub mod published;
pub mod rating;
pub mod record;
pub mod schedule;
pub mod security;
pub mod settings;
pub mod table_names;
pub mod units;
mod words;

pub use calendar::Calendar;
pub use case::Case;
pub use security::Security;
pub use units::{CleanPrice, CompoundedSpread, Level, Money, Percent, Rate, Spread};

pub use crate::diagnostics::Text;
pub use crate::math::dates::{Date, days_between};
