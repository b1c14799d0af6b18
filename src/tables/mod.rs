//! Typed tables: what the importers produce, the user edits and a saved case holds.

pub mod assemble;
mod inputs;
pub mod saved;
pub mod schema;
mod sheet;
pub mod spelling;
pub mod template;

pub use inputs::{Inputs, Source};
pub use sheet::{Cell, Fault, Remark, Sheet, SheetColumn};
