//! The table and the columns that only NSD's method reads.

pub mod nsd_index_map;
mod securities;

pub use securities::SecurityColumns;

use crate::tables::schema::Schema;

pub static TABLES: &[&Schema] = &[&nsd_index_map::TABLE];
