//! The rule that chooses the valuation date, for every front.

use super::Inputs;
use super::words::Run;
use crate::diagnostics::Issue;
use crate::methods::Method;
use crate::model::{Case, Date};

/// Where a valuation date came from, in order of preference.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrigin {
    Given,
    SavedCase,
    MarketData,
    Today,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ValuationDate {
    pub date: Date,
    pub origin: DateOrigin,
}

impl ValuationDate {
    /// Whether a method runs at this date. One that can do without a date takes only a given one.
    pub fn applies_to(self, method: Method) -> bool {
        self.origin == DateOrigin::Given || method.needs_date()
    }

    /// Says where the date came from, unless it was given.
    pub fn note(self) -> Option<Issue> {
        let date = self.date;
        let note = match self.origin {
            DateOrigin::Given => return None,
            DateOrigin::SavedCase => Run::DateFromCase { date },
            DateOrigin::MarketData => Run::DateFromMarket { date },
            DateOrigin::Today => Run::DateToday { date },
        };
        Some(Issue::note(note))
    }
}

impl Inputs {
    /// Chooses the given date, else the saved case's, else the latest in the market data.
    ///
    /// `today` is the last resort, and only the page offers it. A program's results never depend on
    /// the day on which it runs.
    pub fn valuation_date(
        &self,
        case: Option<&Case>,
        today: Option<Date>,
    ) -> Option<ValuationDate> {
        let market_date = case.and_then(|case| case.market.latest_date);
        let candidates = [
            (DateOrigin::Given, self.given_date),
            (DateOrigin::SavedCase, self.saved_date),
            (DateOrigin::MarketData, market_date),
            (DateOrigin::Today, today),
        ];
        candidates.into_iter().find_map(|(origin, date)| {
            Some(ValuationDate {
                date: date?,
                origin,
            })
        })
    }

    /// Copies the inputs with the date to save, so that they give the same results on a later day.
    pub fn dated(&self, date: Option<ValuationDate>) -> Self {
        Self {
            saved_date: date.map(|chosen| chosen.date),
            ..self.clone()
        }
    }
}
