//! Typed tables: what the importers produce, the user edits and a saved case holds.

pub mod assemble;
pub mod schema;
mod sheet;
pub mod spelling;
mod words;

pub use sheet::{Cell, Fault, Remark, Sheet, SheetColumn};
