//! Typed tables: what the importers produce, the user edits and a saved case holds.

pub mod assemble;
mod inputs;
pub mod schema;
mod sheet;
pub mod spelling;

pub use inputs::Inputs;
pub use sheet::{Cell, Fault, Sheet};
