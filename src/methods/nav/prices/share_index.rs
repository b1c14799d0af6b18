//! Appendix 1 §2: the market index that CAPM follows, and what replaces a missing value of it.

use super::words::CapmStep;
use crate::diagnostics::{Issue, Trace};
use crate::math::stats;
use crate::methods::nav::valuer::Valuer;
use crate::model::Date;
use crate::model::market::{IndexDay, on_day, up_to};
use crate::tables::schema;

pub struct ShareIndex<'a> {
    valuer: &'a Valuer,
    history: &'a [IndexDay],
}

impl<'a> ShareIndex<'a> {
    pub fn new(valuer: &'a Valuer) -> Result<Self, Issue> {
        let history = valuer.case.index(&valuer.params.share_index)?;
        Ok(Self { valuer, history })
    }

    /// The last known value on or before a past day.
    pub fn last_known(&self, date: Date) -> Option<f64> {
        up_to(self.history, date)
            .iter()
            .rev()
            .find_map(|day| day.close)
    }

    /// The value on a day that is being valued, or else the mean of the trading days before it.
    pub fn close_or_mean(&self, date: Date, trace: &mut Trace) -> Result<f64, Issue> {
        if let Some(close) = self.close(date) {
            return Ok(close);
        }
        let params = &self.valuer.params;
        let days = self.valuer.days.before(date, params.index_mean_days);
        let closes: Vec<f64> = days.into_iter().filter_map(|day| self.close(day)).collect();
        let mean = stats::mean(&closes).ok_or_else(|| self.missing_on(date))?;
        let warning = CapmStep::IndexMean {
            index: params.share_index.clone(),
            date,
            count: closes.len(),
            mean,
        };
        trace.raise(Issue::warning(warning).needs(&schema::INDICES));
        Ok(mean)
    }

    /// The error for a day up to which the index has no value.
    pub fn missing_on(&self, date: Date) -> Issue {
        let index = self.valuer.params.share_index.clone();
        Issue::missing(CapmStep::NoShareIndex { index, date }).needs(&schema::INDICES)
    }

    fn close(&self, date: Date) -> Option<f64> {
        on_day(self.history, date)?.close
    }
}
