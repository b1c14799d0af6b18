//! The tables that only NSD's method reads.

pub mod nsd_index_map;

use crate::tables::schema::Schema;

pub static TABLES: &[&Schema] = &[&nsd_index_map::TABLE];
