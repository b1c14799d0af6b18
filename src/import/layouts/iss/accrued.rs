//! A board's accrued interest in the bond's own currency.
//!
//! `ACCRUEDINT` is in the currency of settlement, which is often roubles for a currency bond.

use rustc_hash::FxHashMap;

use crate::import::layouts::output::NewRow;
use crate::import::layouts::source::{Row, Source};
use crate::math::decimal;
use crate::model::{Date, Text};
use crate::tables::Cell;
use crate::tables::schema::securities;

#[derive(PartialEq, Eq, Hash)]
struct CurrencyPair {
    face: Text,
    settlement: Text,
}

/// The exchange rates that a board's own rows imply.
#[derive(Default)]
pub struct ImpliedRates(FxHashMap<CurrencyPair, f64>);

impl ImpliedRates {
    /// Takes the median over the bonds that are listed in both currencies, for one settlement date.
    pub fn from_board(sources: &[Source]) -> Self {
        let rows = || sources.iter().flat_map(Source::rows);
        let listing = |row: &Row| (row.text("SECID"), row.date("SETTLEDATE"));
        let accrued = |row: &Row| row.nonzero("ACCRUEDINT").as_number();

        let in_own_currency: FxHashMap<(Text, Option<Date>), f64> = rows()
            .filter(|row| foreign_pair(row).is_none())
            .filter_map(|row| Some((listing(&row), accrued(&row)?)))
            .collect();
        let mut seen: FxHashMap<CurrencyPair, Vec<f64>> = FxHashMap::default();
        for row in rows() {
            if let Some(pair) = foreign_pair(&row)
                && let Some(converted) = accrued(&row)
                && let Some(own) = in_own_currency.get(&listing(&row))
            {
                seen.entry(pair).or_default().push(converted / own);
            }
        }
        let mut rates = Self::default();
        for (pair, mut ratios) in seen {
            ratios.sort_by(f64::total_cmp);
            rates.0.insert(pair, ratios[ratios.len() / 2]);
        }
        rates
    }

    /// Sets the published accrued interest. It keeps its currency if no rate is known.
    pub fn set_accrued(&self, row: &Row, bond: &mut NewRow) {
        let mut accrued = row.cell("ACCRUEDINT");
        if let Some(pair) = foreign_pair(row)
            && let Some(amount) = accrued.as_number()
        {
            match self.0.get(&pair) {
                Some(rate) => accrued = Cell::Number(decimal::round(amount / rate, 4)),
                None => bond.set(
                    securities::PUBLISHED_ACCRUED_CURRENCY,
                    row.cell("CURRENCYID"),
                ),
            }
        }
        bond.set(securities::PUBLISHED_ACCRUED, accrued);
    }
}

/// Whether the row's accrued interest is in a currency that is not its face's.
pub fn is_foreign(row: &Row) -> bool {
    foreign_pair(row).is_some()
}

/// The row's two currencies, if it settles in one that is not its face's.
fn foreign_pair(row: &Row) -> Option<CurrencyPair> {
    let face = row.text("FACEUNIT");
    let settlement = row.text("CURRENCYID");
    if face.is_empty() || settlement.is_empty() || face == settlement {
        return None;
    }
    Some(CurrencyPair { face, settlement })
}
