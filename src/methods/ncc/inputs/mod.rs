//! The tables that only NCC's method reads.

pub mod expert_adjustments;
pub mod rating_spreads;

use crate::tables::schema::Schema;

pub static TABLES: &[&Schema] = &[&rating_spreads::TABLE, &expert_adjustments::TABLE];
