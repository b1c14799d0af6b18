//! Tables in other people's layouts.

mod banks;
mod deposits;
mod iss;
mod nsd_feed;
mod output;
mod quarters;
mod ruonia;
mod ruonia_index;
mod series;
mod source;
mod statement;
mod t_invest;
mod tenors;
mod vendors;

pub use deposits::is_deposit_rates;
pub use iss::usual_header;
pub use quarters::has_series;
pub use statement::{Statement, is_ledger, names_balance, names_quantity};

use super::blocks::{Block, Shape};
use super::{Reading, Stop};
use crate::tables::schema::Schema;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    Iss(iss::Part),
    Tenors,
    Quarters,
    ExchangeRates,
    CurrencyHistory,
    DepositRates,
    Series(series::Series),
    Statement(Statement),
    Ecb,
    Ruonia,
    NsdFeed,
    TInvestCoupons,
    Vendor(&'static Schema),
}

impl Layout {
    /// Whether its numbers never have thousands separators.
    pub fn is_ungrouped(self) -> bool {
        !matches!(
            self,
            Self::Vendor(_) | Self::Quarters | Self::Statement(_) | Self::Series(_)
        )
    }
}

/// A quick test of whether a row with figures in it may be a header all the same.
pub fn may_head_figures<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    tenors::may_head(cells.clone()) || quarters::may_head(cells)
}

/// The layout that has this header. `above` is the row before it.
pub fn recognise(header: &[String], above: &[&str]) -> Option<Layout> {
    let has = |names: &[&str]| {
        names
            .iter()
            .all(|name| header.iter().any(|cell| cell.eq_ignore_ascii_case(name)))
    };
    if let Some(part) = iss::recognise(header) {
        Some(Layout::Iss(part))
    } else if has(&banks::EXCHANGE_RATE_HEADERS) {
        Some(Layout::ExchangeRates)
    } else if has(&banks::DYNAMIC_HEADERS) || has(&banks::WORKBOOK_HEADERS) {
        Some(Layout::CurrencyHistory)
    } else if let Some(series) = series::recognise(header) {
        Some(Layout::Series(series))
    } else if has(&banks::ECB_HEADERS) {
        Some(Layout::Ecb)
    } else if ruonia::recognise(header) {
        Some(Layout::Ruonia)
    } else if has(&nsd_feed::HEADERS) {
        Some(Layout::NsdFeed)
    } else if has(&t_invest::HEADERS) {
        Some(Layout::TInvestCoupons)
    } else if quarters::recognise(header) {
        Some(Layout::Quarters)
    } else if tenors::recognise(header, above) {
        Some(Layout::Tenors)
    } else {
        vendors::recognise(header).map(Layout::Vendor)
    }
}

/// Reads those of a file's blocks that have a known layout.
pub async fn read(blocks: &[Block<'_>], reading: &mut Reading<'_>) -> Result<(), Stop> {
    for block in blocks {
        match block.shape {
            Shape::Layout(Layout::Tenors) => tenors::read(block, reading).await?,
            Shape::Layout(Layout::Quarters) => quarters::read(block, reading).await?,
            Shape::Layout(Layout::ExchangeRates) => banks::exchange_rates(block, reading).await?,
            Shape::Layout(Layout::CurrencyHistory) => {
                banks::currency_history(block, reading).await?
            }
            Shape::Layout(Layout::DepositRates) => deposits::read(block, reading).await?,
            Shape::Layout(Layout::Series(kind)) => series::read(block, kind, reading).await?,
            Shape::Layout(Layout::Ecb) => banks::ecb(block, reading).await?,
            Shape::Layout(Layout::Ruonia) => ruonia::read(block, reading).await?,
            Shape::Layout(Layout::NsdFeed) => nsd_feed::read(block, reading).await?,
            Shape::Layout(Layout::TInvestCoupons) => t_invest::read(block, reading).await?,
            Shape::Layout(Layout::Vendor(table)) => vendors::read(block, table, reading).await?,
            Shape::Layout(Layout::Iss(_) | Layout::Statement(_))
            | Shape::Tables(_)
            | Shape::Unknown => {}
        }
    }
    statement::read(blocks, reading).await?;
    iss::read(blocks, reading).await
}
