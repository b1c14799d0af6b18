//! The three fair values side by side, and book values against one of them.
//!
//! No published method prescribes this, so each step cites the clause of the price that it works on.

mod book;
mod gap;
mod risk;
mod steps;
pub mod view;
pub mod words;

pub use book::Reconciled;
pub use gap::{Gap, Part, gaps};
pub use risk::Sensitivity;
pub use steps::Step;
pub use view::Compared;

use self::risk::Repricing;
use super::fair_value::FairValue;
use super::ncc::RoubleRates;
use crate::diagnostics::{Issue, Msg, Severity, Trace};
use crate::model::settings::{choices, parameters};
use crate::model::{Case, CleanPrice, Date, Level, Money, Security, Spread};
use crate::tables::schema;

/// A method of fair value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Ncc,
    Nsd,
    Nav,
}

impl Source {
    pub const ALL: [Self; 3] = [Self::Ncc, Self::Nsd, Self::Nav];

    pub fn name(self) -> &'static str {
        ["ncc", "nsd", "nav"][self as usize]
    }
}

choices! {
    /// Whose price book values are tested against.
    Reference {
        First = "first",
        Ncc = "ncc",
        Nsd = "nsd",
        Nav = "nav",
    }
}

impl Reference {
    fn candidates(self) -> &'static [Source] {
        match self {
            Self::First => &[Source::Nsd, Source::Ncc, Source::Nav],
            Self::Ncc => &[Source::Ncc],
            Self::Nsd => &[Source::Nsd],
            Self::Nav => &[Source::Nav],
        }
    }
}

parameters! {
    Params, keys Key, prefix "compare" {
        reference: Reference = Reference::First;
        /// A difference is material past this share of the fair value, or past the amount if one is set.
        materiality_pct: f64 = 1.0, 0.0..=100.0;
        materiality_rub: Option<f64> = None, 0.0..=1e15;
        shift_bp: f64 = 100.0, 0.01..=5000.0;
    }
}

/// One security's fair value by each method of [`Source::ALL`], or why there is none.
pub struct Prices<'a>(pub [Result<&'a FairValue, Issue>; 3]);

impl<'a> Prices<'a> {
    pub fn of(&self, source: Source) -> Option<&'a FairValue> {
        self.0[source as usize].as_ref().ok().copied()
    }

    pub fn known(&self) -> impl Iterator<Item = (Source, &'a FairValue)> + Clone {
        Source::ALL
            .into_iter()
            .filter_map(|source| Some((source, self.of(source)?)))
    }

    /// The highest price less the lowest, in percent of the highest, where there are two or more.
    fn range_pct(&self) -> Option<f64> {
        let values = self.known().map(|(_, fair)| fair.dirty.0);
        let (low, high) = (
            values.clone().reduce(f64::min)?,
            values.clone().reduce(f64::max)?,
        );
        (values.count() > 1 && high > 0.0).then(|| 100.0 * (high - low) / high)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Comparison {
    pub range_pct: Option<f64>,
    /// `None` if the reference price is missing.
    pub reference: Option<Source>,
    /// The whole position at the reference price, in the security's currency.
    pub fair_value: Option<Money>,
    /// Roubles for one unit of that currency. Only a position needs it.
    pub rouble_rate: Option<f64>,
    /// The clean price that the book value stands for.
    pub book_price: Option<CleanPrice>,
    pub outside_corridor: Option<bool>,
    pub reconciled: Option<Reconciled>,
    pub sensitivity: Option<Sensitivity>,
}

impl Comparison {
    pub fn in_roubles(&self, amount: Option<Money>) -> Option<Money> {
        Some(Money(amount?.0 * self.rouble_rate?))
    }

    /// Greater is listed earlier: differences in roubles, then those with no exchange rate, then the
    /// securities on which the methods differ most.
    pub fn rank(&self) -> (u8, f64) {
        match self.reconciled.map(|book| book.difference.0.abs()) {
            Some(size) => self.rouble_rate.map_or((2, size), |rate| (3, size * rate)),
            None => self.range_pct.map_or((0, 0.0), |range| (1, range)),
        }
    }
}

pub struct Comparer {
    pub case: Case,
    pub date: Date,
    pub params: Params,
    rates: RoubleRates,
}

impl Comparer {
    pub fn new(case: &Case, date: Date, params: Params) -> Self {
        Self {
            case: case.clone(),
            date,
            params,
            rates: RoubleRates::new(case, date),
        }
    }

    /// Whatever can be said of the security. What cannot is among the trace's issues.
    pub fn compare(&self, security: &Security, prices: &Prices, trace: &mut Trace) -> Comparison {
        if let Err(unreadable) = security.readable() {
            trace.raise(unreadable);
            return Comparison::default();
        }
        let reference = self.reference(security, prices, trace);
        let mut comparison = Comparison {
            range_pct: prices.range_pct(),
            reference,
            ..Comparison::default()
        };
        let held = security
            .position()
            .and_then(|position| Some((position.quantity, position.book_value?)));
        if let Some(fair) = reference.and_then(|source| prices.of(source)) {
            let quantity = security.position().map(|position| position.quantity);
            comparison.fair_value = quantity.map(|quantity| Money(quantity * fair.dirty.0));
            comparison.rouble_rate = quantity.and_then(|_| self.rouble_rate(security, fair, trace));
            // A price of zero has no spread.
            let repriced = security.is_bond()
                && fair.dirty.0 > 0.0
                && (fair.level > Level::One || held.is_some());
            let repricing = repriced.then(|| Repricing::new(self, security, fair, trace));
            let repricing =
                repricing.and_then(|found| or_warn(found, |why| Step::NoSpread { why }, trace));
            if let Some(repricing) = repricing.as_ref().filter(|_| fair.level > Level::One) {
                let shifted =
                    repricing.sensitivity(Spread::from_bp(self.params.shift_bp), quantity, trace);
                comparison.sensitivity = or_warn(shifted, |why| Step::NoSensitivity { why }, trace);
            }
            comparison.reconciled = held.map(|(quantity, book)| {
                let holding = book::Holding {
                    security,
                    quantity,
                    book,
                    rouble_rate: comparison.rouble_rate,
                };
                holding.reconcile(fair, repricing.as_ref(), &self.params, trace)
            });
        }
        if let Some(each) = held.and_then(|(quantity, book)| book::per_security(book, quantity)) {
            comparison.book_price = prices.known().find_map(|(_, fair)| book::clean(each, fair));
            comparison.outside_corridor = prices
                .of(Source::Nsd)
                .and_then(|nsd| book::outside_corridor(each, nsd, trace));
        }
        comparison
    }

    /// A missing price is a warning, unless it leaves the security with no reference.
    fn reference(&self, security: &Security, prices: &Prices, trace: &mut Trace) -> Option<Source> {
        let candidates = self.params.reference.candidates();
        // The trust manager's zero stands for "no spread", so it is the reference only if asked for by name.
        let usable = |source| {
            prices
                .of(source)
                .is_some_and(|fair| fair.dirty.0 > 0.0 || candidates.len() == 1)
        };
        let reference = candidates.iter().copied().find(|&source| usable(source));
        trace.heading(Step::Prices);
        for (source, price) in Source::ALL.into_iter().zip(&prices.0) {
            match price {
                Ok(fair) => trace.step(
                    fair.rule,
                    Step::Price {
                        source,
                        dirty: fair.dirty,
                        level: fair.level,
                    },
                ),
                Err(issue) => {
                    let why = issue.message.clone();
                    let (severity, step) = match reference.is_none() && candidates == [source] {
                        true => (Severity::Error, Step::NoReferencePrice { source, why }),
                        false if source == Source::Nsd && !security.is_bond() => {
                            (Severity::Note, Step::NotValued { source, why })
                        }
                        false => (Severity::Warning, Step::NotValued { source, why }),
                    };
                    trace.raise(Issue {
                        severity,
                        message: step.into(),
                        ..issue.clone()
                    });
                }
            }
        }
        match prices
            .known()
            .find(|&(source, _)| Some(source) == reference)
        {
            Some((source, fair)) => trace.step(fair.rule, Step::Reference { source }),
            None if candidates.len() > 1 => trace.raise(Issue::error(Step::NoPrice)),
            None => {}
        }
        reference
    }

    fn rouble_rate(&self, security: &Security, fair: &FairValue, trace: &mut Trace) -> Option<f64> {
        if security.in_roubles() {
            return Some(1.0);
        }
        let currency = security.currency.clone();
        let Some((date, rate)) = self.rates.latest(&currency).ok().flatten() else {
            trace.raise(
                Issue::warning(Step::NoExchangeRate {
                    currency,
                    date: self.date,
                })
                .needs(&schema::EXCHANGE_RATES),
            );
            return None;
        };
        if self.rates.is_stale(date) {
            trace.warn(Step::StaleExchangeRate {
                currency: currency.clone(),
                date,
            });
        }
        trace.step(
            fair.rule,
            Step::ExchangeRate {
                currency,
                rate,
                date,
            },
        );
        Some(rate)
    }
}

/// A figure that the comparison can do without: its failure is a warning that gives the reason.
fn or_warn<T>(
    found: Result<T, Issue>,
    missing: impl FnOnce(Msg) -> Step,
    trace: &mut Trace,
) -> Option<T> {
    let warning = |issue: Issue| Issue {
        severity: Severity::Warning,
        message: missing(issue.message).into(),
        ..issue
    };
    found.map_err(|issue| trace.raise(warning(issue))).ok()
}
