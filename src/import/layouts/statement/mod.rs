//! Statements of holdings: brokers' reports, a depositary's statement, a fund's form 0420502.
//!
//! No one layout is known. Columns are told by their distinctive words and by what they hold.

mod columns;
mod rows;
mod terms;
mod vocabulary;

pub use columns::{Statement, is_ledger, names_balance, names_quantity};
pub use rows::read;
