//! The yield to every option and to maturity, all at one price.

use super::steps::Step;
use super::words::Heading;
use super::{Params, PricedBond};
use crate::diagnostics::{Column, Issue, Severity, Table, Trace, Value};
use crate::document::Label;
use crate::model::pricing::YieldMeasures;
use crate::model::schedule::{Horizon, Right};
use crate::model::{Money, Rate};

/// The options in date order, and then maturity.
#[derive(Clone, Debug)]
pub struct HorizonYields(Vec<HorizonYield>);

#[derive(Clone, Debug)]
struct HorizonYield {
    horizon: Horizon,
    measures: Option<YieldMeasures>,
    /// Why there is no yield, or else the first doubt about its payments.
    remark: Option<Issue>,
}

impl HorizonYields {
    /// `main` is the horizon that the settings chose, and `at_main` its yield.
    pub fn solve(
        bond: &PricedBond,
        main: Horizon,
        at_main: YieldMeasures,
        dirty: Money,
        params: &Params,
        trace: &mut Trace,
    ) -> Self {
        let to_horizon = |horizon| {
            if horizon != main {
                return yield_to(horizon, bond, dirty);
            }
            HorizonYield {
                horizon,
                measures: Some(at_main),
                remark: None,
            }
        };
        let yields = Self(bond.every_horizon(params).map(to_horizon).collect());
        if yields.has_options() {
            trace.table(|| yields.table());
        }
        if let Some(doubted) = yields.0.iter().find(|to| to.remark.is_some()) {
            let date = doubted.horizon.date;
            trace.raise(Issue::note(Step::OtherYieldInDoubt { date }));
        }
        yields
    }

    pub fn has_options(&self) -> bool {
        self.0.len() > 1
    }

    /// The yield to the nearest option of a kind, or with `None` to maturity.
    pub fn nearest(&self, right: Option<Right>) -> Option<Rate> {
        let found = self.0.iter().find(|to| to.horizon.right == right)?;
        Some(found.measures?.rate)
    }

    /// The lowest of the yields, if all are known.
    pub fn worst(&self) -> Option<Rate> {
        let mut lowest = self.nearest(None)?;
        for to in &self.0 {
            let rate = to.measures?.rate;
            if rate < lowest {
                lowest = rate;
            }
        }
        Some(lowest)
    }

    pub fn table(&self) -> Table {
        Table {
            title: Heading::EveryYield.into(),
            columns: vec![
                Column::new("horizon", Label::Horizon),
                Column::new("date", Label::Date),
                Column::new("strike_pct", Heading::Strike),
                Column::new("ytm_pct", Label::Yield),
                Column::new("duration_days", Label::Duration),
                Column::new("remark", Heading::Remark),
            ],
            rows: self.0.iter().map(HorizonYield::row).collect(),
        }
    }
}

fn yield_to(horizon: Horizon, bond: &PricedBond, dirty: Money) -> HorizonYield {
    let mut remarks = Trace::off();
    let solved = bond
        .schedule
        .payments_for_yield(bond.settlement, horizon, &mut remarks)
        .and_then(|payments| bond.yield_from_dirty(&payments, dirty));
    let measures = remarks.keep_error(solved);
    let doubts = remarks.issues.into_iter();
    HorizonYield {
        horizon,
        measures,
        remark: doubts
            .filter(|issue| issue.severity != Severity::Note)
            .min_by_key(|issue| issue.severity),
    }
}

impl HorizonYield {
    fn row(&self) -> Vec<Value> {
        let kind = match self.horizon.right {
            Some(Right::Put) => Heading::Put,
            Some(Right::Call) => Heading::Call,
            None => Heading::Maturity,
        };
        let duration = |measures: YieldMeasures| Value::Number(measures.duration * 365.0, 1);
        let remark = |issue: &Issue| Value::Words(issue.message.clone());
        vec![
            Value::words(kind),
            self.horizon.date.into(),
            self.horizon.strike.into(),
            self.measures.map(|measures| measures.rate).into(),
            self.measures.map(duration).into(),
            self.remark.as_ref().map(remark).into(),
        ]
    }
}
