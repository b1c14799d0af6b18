//! The tables that only the trust manager's method reads.

pub mod accounts;
pub mod analogues;
pub mod conversions;
pub mod default_frequencies;
pub mod deposit_rates;
pub mod deposits;
pub mod expert_spreads;
pub mod outside_prices;

use crate::tables::schema::Schema;

pub static TABLES: &[&Schema] = &[
    &outside_prices::TABLE,
    &expert_spreads::TABLE,
    &analogues::TABLE,
    &default_frequencies::TABLE,
    &conversions::TABLE,
    &accounts::TABLE,
    &deposits::TABLE,
    &deposit_rates::TABLE,
];
