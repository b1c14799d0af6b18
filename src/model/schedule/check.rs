//! The one check of a schedule against the figures that were published with it.

use super::CONVENTIONS;
use super::check_notes::CheckNote;
use super::conventions::Conventions;
use super::trial::Trial;
use crate::diagnostics::{Issue, Trace, Value, catalogue};
use crate::model::published::PublishedYield;
use crate::model::settings::{choices, parameters};
use crate::model::{Case, Date, Security, days_between};

choices! {
    /// What becomes of a guessed schedule that contradicts its row.
    Strictness {
        Refuse = "refuse",
        Warn = "warn",
    }
}

impl Default for Strictness {
    fn default() -> Self {
        TermsParams::default().check
    }
}

catalogue!(Strictness {
    Refuse => "No model may use it", "Не использовать в моделях";
    Warn => "Use it, with a warning", "Использовать с предупреждением";
});

parameters! {
    TermsParams, keys TermsKey, prefix "terms" {
        check: Strictness = Strictness::Refuse;
    }
}

catalogue!(TermsKey {
    check => "A guessed schedule that contradicts the exchange’s figures", "Восстановленный график, противоречащий данным биржи";
});

/// The result field `terms`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TermsStatus {
    Confirmed,
    Unchecked,
    Contradicted,
}

catalogue!(TermsStatus {
    Confirmed => "Confirmed", "Подтверждены";
    Unchecked => "Unchecked", "Не проверены";
    Contradicted => "Contradicted", "Есть расхождение";
});

impl TermsStatus {
    /// Checks a bond's terms, as every method does before it uses them.
    pub fn of_bond(security: &Security, case: &Case, date: Date) -> Self {
        match check(security, case, date).finding {
            Finding::Confirmed { .. } => Self::Confirmed,
            Finding::NoEvidence | Finding::AccruedAgrees => Self::Unchecked,
            Finding::Contradicted(_) => Self::Contradicted,
        }
    }
}

impl From<TermsStatus> for Value {
    fn from(status: TermsStatus) -> Self {
        let name = match status {
            TermsStatus::Confirmed => "confirmed",
            TermsStatus::Unchecked => "unchecked",
            TermsStatus::Contradicted => "contradicted",
        };
        Self::Named(name, status.into())
    }
}

#[derive(Clone, Debug, Default)]
pub enum Finding {
    #[default]
    NoEvidence,
    AccruedAgrees,
    Confirmed {
        quoted: PublishedYield,
        yield_day: Date,
    },
    /// It holds the first figure that was missed.
    Contradicted(CheckNote),
}

#[derive(Clone, Debug, Default)]
pub struct Check {
    pub finding: Finding,
    /// Those that reproduce the most: everything, or else the accrued interest.
    pub conventions: Conventions,
    /// The day of a board's yield, where that is not its settlement date.
    pub early_yield_day: Option<Date>,
}

impl Check {
    /// The warning of a contradiction, if the figure that was missed is the yield.
    pub fn yield_miss(&self) -> Option<Issue> {
        let Finding::Contradicted(miss @ CheckNote::YieldMiss { .. }) = &self.finding else {
            return None;
        };
        let miss = miss.clone().into();
        Some(super::needing_flows(CheckNote::Contradicted { miss }))
    }

    /// Puts the conventions and the finding in the working, and warns of a contradiction.
    pub fn state(&self, trace: &mut Trace) {
        self.conventions.state(trace);
        if let Some(date) = self.early_yield_day {
            trace.step(CONVENTIONS, CheckNote::YieldOnDay { date });
        }
        match &self.finding {
            Finding::NoEvidence => {}
            Finding::AccruedAgrees => trace.step(CONVENTIONS, CheckNote::AccruedAgrees),
            Finding::Confirmed { quoted, yield_day } => {
                let confirmed = CheckNote::Confirmed {
                    rate: quoted.rate,
                    price: quoted.price,
                    date: *yield_day,
                };
                trace.step(CONVENTIONS, confirmed);
            }
            Finding::Contradicted(miss) => {
                let miss = miss.clone().into();
                let contradicted = CheckNote::Contradicted { miss };
                trace.step(CONVENTIONS, contradicted.clone());
                trace.raise(super::needing_flows(contradicted));
            }
        }
    }
}

/// Tests the bond against the first of its rows that has a yield, or else the first of all.
///
/// The test is made on the row's own dates, so every method gets the same finding. `date` serves a
/// row that has none.
pub fn check(security: &Security, case: &Case, date: Date) -> Check {
    let Some(row) = security.row_to_check() else {
        return Check::default();
    };
    if security.terms.defaulted || security.readable().is_err() {
        return Check::default();
    }
    let trial = Trial {
        security,
        case,
        row,
        accrued_date: row.accrued_date.or(case.valuation_date).unwrap_or(date),
    };
    trial.best_conventions()
}

/// The day that a board's yield is for, where that is before the bond's settlement date.
pub fn early_yield_day(security: &Security, case: &Case, date: Date) -> Option<Date> {
    let row = security.board_row()?;
    let settles_late = days_between(row.trading_day?, row.accrued_date?) > 1;
    if !settles_late || security.settlement_date != row.accrued_date {
        return None;
    }
    check(security, case, date).early_yield_day
}
