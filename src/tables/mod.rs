//! Typed tables: what the importers produce, the user edits and a saved case holds.

pub mod assemble;
mod cell;
mod cover;
mod header_claims;
pub mod schema;
mod sheet;
pub mod spelling;
mod words;

pub use cell::{Cell, Fault};
pub use cover::CoverSheet;
pub use sheet::{Remark, Sheet, SheetColumn};
