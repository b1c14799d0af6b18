//! What a calculation says: its errors and warnings, its working, and their words in two languages.

mod clause;
mod discounted;
mod issue;
mod live;
mod message;
mod plural;
mod show;
mod trace;
mod value;
pub mod wording;

pub use clause::{Clause, Publisher};
pub use discounted::{Discounted, DiscountedRow};
pub use issue::{Cause, Issue, Place, Remedy, Severity, TableName};
pub use live::{LiveCell, LiveTable, NamedCell};
pub use message::{Lang, Message, Msg};
pub use show::{Show, fixed, plain, trimmed};
pub use trace::{Entry, Formula, Trace, Verdict};
pub use value::{Column, Table, Value};
pub(crate) use wording::{catalogue, phrases};

/// Shared immutable text. Ids and names are copied into many rows.
pub type Text = std::sync::Arc<str>;
