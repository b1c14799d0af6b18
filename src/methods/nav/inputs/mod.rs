//! The method's input tables, each with the struct that its rows are read into.

pub mod accounts;
pub mod analogues;
pub mod conversions;
pub mod default_frequencies;
pub mod deposit_rates;
pub mod deposits;
pub mod expert_spreads;
pub mod key_rates;
pub mod outside_prices;
mod row;
pub mod securities;
mod words;

pub use row::{BySecurity, NamedSecurity, ReadRow, read_table};

use self::conversions::Conversion;
use self::default_frequencies::DefaultYear;
use self::expert_spreads::ExpertSpread;
use self::outside_prices::OutsidePrice;
use self::row::{RowPlace, currency};
use crate::diagnostics::Issue;
use crate::tables::schema::Schema;

/// The tables that only this method reads.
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

/// The rows that bear on the prices of securities.
pub struct Tables {
    pub outside_prices: BySecurity<OutsidePrice>,
    pub expert_spreads: BySecurity<ExpertSpread>,
    pub analogues: BySecurity<NamedSecurity>,
    pub conversions: BySecurity<Conversion>,
    pub default_frequencies: Result<Vec<DefaultYear>, Issue>,
}
