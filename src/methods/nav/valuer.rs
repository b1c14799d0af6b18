//! What every clause may look at.

use super::bond_model::analogues::Candidates;
use super::bond_model::peers::Peers;
use super::inputs::Tables;
use super::params::Params;
use super::prices::trading_days::TradingDays;
use super::statement::market_rate::MarketRates;
use crate::methods::fair_value::BorrowedValues;
use crate::model::portfolio::Portfolio;
use crate::model::{Case, Date};

/// A case on the valuation date, with what its securities share worked out once.
pub struct Valuer {
    pub case: Case,
    pub date: Date,
    pub params: Params,
    pub portfolio: Portfolio,
    pub tables: Tables,
    pub days: TradingDays,
    /// Our re-performance of NSD's method on the last trading day, if the setting asks for it.
    pub own_nsd: Option<BorrowedValues>,
    /// Whether any security has a rating, or is stated to have none.
    pub has_ratings: bool,
    pub peers: Peers,
    pub candidates: Candidates,
    pub market_rates: MarketRates,
}

impl Valuer {
    /// The trading days whose spreads enter a median on `end`, in date order.
    pub fn spread_window(&self, end: Date) -> Vec<Date> {
        self.days.ending(end, self.params.spread_days)
    }
}
