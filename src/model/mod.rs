//! Dates, money, securities, schedules, curves, ratings and market history: what methods work on.

pub mod calendar;
pub mod case;
pub mod curve;
pub mod day_count;
pub mod exchange_rates;
pub mod issue;
pub mod limits;
pub mod market;
pub mod message;
pub mod pricing;
pub mod rating;
pub mod record;
pub mod schedule;
pub mod security;
pub mod settings;
pub mod trace;
pub mod units;
pub mod value;

pub use calendar::{Calendar, Date, days_between};
pub use case::Case;
pub use issue::{Issue, Place, Severity};
pub use message::{Lang, Message, Msg};
pub use security::Security;
pub use trace::{Clause, Publisher, Trace};
pub use units::{CleanPrice, Money, Percent, Rate, Spread};
pub use value::{Column, Table, Value};

/// Shared immutable text: ids and names are copied into many rows.
pub type Text = std::sync::Arc<str>;
