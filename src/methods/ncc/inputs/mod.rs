//! What only NCC's method reads: two tables of its own, and a few columns of `securities`.

pub mod expert_adjustments;
pub mod rating_spreads;
pub mod securities;

use crate::tables::schema::Schema;

pub static TABLES: &[&Schema] = &[&rating_spreads::TABLE, &expert_adjustments::TABLE];
