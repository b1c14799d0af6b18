//! Fair value by the National Clearing Centre's method of 23 April 2020.

mod activity;
mod context;
mod expert;
mod explain;
pub mod inputs;
mod liquidity;
mod model;
mod peers;
mod quoted;
pub mod spreads;
mod steps;
pub mod view;
pub mod words;

pub use context::Context;
pub use explain::WALKTHROUGH;
pub use liquidity::RoubleRates;
pub use steps::{Heading, PriceKind, Reading, Step};
pub use view::Ncc;

use self::activity::Market;
use self::expert::Adjustments;
use self::spreads::{Pasted, SpreadTable};
use super::fair_value::FairValue;
use crate::diagnostics::{Clause, Issue, Publisher, Trace};
use crate::model::rating::Notch;
use crate::model::schedule::{Fixing, Schedule};
use crate::model::settings::parameters;
use crate::model::{CleanPrice, Level, Money, Security};
use crate::pace::Pace;
use crate::tables::schema;

const fn clause(number: &'static str) -> Clause {
    Publisher::Ncc.clause(number)
}

fn notch(letters: &str) -> Notch {
    Notch::named(letters).unwrap_or(Notch::DEFAULT)
}

parameters! {
    Params, keys Key, prefix "ncc" {
        /// §4.2.1 а: the month's volume, as a share of the issue.
        min_volume_pct: f64 = 0.05, 0.0..=100.0;
        /// §4.2.1 б: the share of trading days with trades.
        min_traded_days_pct: f64 = 15.0, 0.0..=100.0;
        /// §4.2.2: the median of offer less bid.
        max_bid_offer_bp: f64 = 150.0, 0.0..=10_000.0;
        /// §4.2.2: the share of trading days with both quotes.
        min_quoted_days_pct: f64 = 15.0, 0.0..=100.0;
        /// §6.1.4, §6.2.4, §7.2: how many trading days before the valuation date a price may come from.
        lookback_days: u32 = 5, 0.0..=250.0;
        /// The original takes quotes and settlement prices of the valuation date alone, even on a holiday.
        use_last_trading_day: bool = false;
        /// §7.2.2 allows another exchange price, and does not require it.
        other_exchange_price: bool = true;
        sovereign_rating: Notch = notch("BBB-");
        /// This and the three tests of a liquid bond are NCC's internal decisions: the defaults are placeholders.
        worst_rating: Notch = notch("B-");
        liquid_must_trade: bool = true;
        liquid_day_turnover: f64 = 0.0, 0.0..=1e15;
        liquid_average_turnover: f64 = 0.0, 0.0..=1e15;
        /// §9: the Bank of Russia's overnight lending rate less its deposit rate.
        corridor_pct: f64 = 2.0, 0.0..=100.0;
        /// §9: the calendar days that it takes to sell a position.
        liquidation_days: u32 = 14, 0.0..=365.0;
    }
}

#[derive(Clone, Debug)]
pub struct Valuation {
    pub fair: FairValue,
    /// Whether the principal market is active and has a recent price.
    pub active: bool,
    /// The rating whose spread the model took.
    pub notch: Option<Notch>,
    /// §9, for one security in its own currency. It stands beside the fair value.
    pub liquidity_adjustment: Option<Money>,
    /// The same for the whole position, in roubles.
    pub position_adjustment: Option<Money>,
}

/// What turns a price as it is quoted into money, and back.
#[derive(Clone, Copy, Debug)]
enum Basis {
    /// Clean, in percent of the outstanding face.
    Bond { face: Money, accrued: Money },
    /// A share, or bare amounts.
    Money,
}

impl Basis {
    fn of(schedule: &Schedule, context: &Context, trace: &mut Trace) -> Result<Self, Issue> {
        let (face, accrued) = schedule.face_and_accrued(context.date, trace)?;
        if let Some(coupon) = schedule
            .current_coupon(context.date)
            .filter(|flow| flow.fixing == Fixing::LastKnown)
            && accrued.0 > 0.0
        {
            trace.raise(
                Issue::warning(Step::AccruedEstimated { date: coupon.date }).needs(&schema::FLOWS),
            );
        }
        Ok(Self::Bond { face, accrued })
    }

    fn at_dirty(self, dirty: Money, level: Level, rule: Clause) -> FairValue {
        let (face, accrued) = match self {
            Self::Bond { face, accrued } => (Some(face), Some(accrued)),
            Self::Money => (None, None),
        };
        let clean = face
            .zip(accrued)
            .map(|(face, accrued)| CleanPrice::from_dirty(dirty, accrued, face));
        FairValue {
            level,
            rule,
            clean,
            accrued,
            face,
            dirty,
            spread: None,
            corridor: None,
            model: None,
        }
    }

    fn at_price(self, price: f64, level: Level, rule: Clause, trace: &mut Trace) -> FairValue {
        let Self::Bond { face, accrued } = self else {
            return self.at_dirty(Money(price), level, rule);
        };
        let (clean, dirty) = (CleanPrice(price), CleanPrice(price).dirty(accrued, face));
        trace.formula(
            r"P = #0 % × #1 + #2 = #3",
            &[clean.into(), face.into(), accrued.into(), dirty.into()],
        );
        FairValue {
            clean: Some(clean),
            ..self.at_dirty(dirty, level, rule)
        }
    }
}

/// The method on one date, with everything that its securities share.
pub struct Valuer {
    pub context: Context,
    /// The error is for the bonds that need a spread.
    pub spreads: Result<SpreadTable, Issue>,
    adjustments: Adjustments,
    rates: RoubleRates,
}

impl Valuer {
    pub async fn new(
        context: Context,
        pasted: Result<Vec<Pasted>, Issue>,
        pace: &Pace,
    ) -> Result<Self, Issue> {
        let spreads = match pasted {
            Ok(pasted) => SpreadTable::new(&context, &pasted, pace).await,
            Err(issue) => Err(issue),
        };
        let adjustments = Adjustments::new(&context.case)?;
        Ok(Self {
            rates: RoubleRates::new(&context.case, context.date),
            context,
            spreads,
            adjustments,
        })
    }

    pub fn value(&self, security: &Security, trace: &mut Trace) -> Result<Valuation, Issue> {
        let context = &self.context;
        trace.heading(Heading::Market);
        let market = Market::of(security, trace);
        let quoted = match market {
            Market::Clearing => quoted::for_clearing(context, security, trace),
            _ if activity::is_active(context, security, market, trace) => {
                quoted::on_active_market(context, security, market, trace)
            }
            _ => None,
        };
        let active = quoted.is_some_and(|quoted| quoted.active);
        let quoted =
            quoted.or_else(|| quoted::on_inactive_market(context, security, market, trace));

        let resolve = |trace: &mut Trace| {
            trace.heading(Heading::Schedule);
            Schedule::resolve(security, context.case.curves(), context.date, trace)
        };
        let schedule = security.is_bond().then(|| resolve(trace)).transpose()?;
        let basis = match &schedule {
            Some(schedule) if !schedule.bare || quoted.is_some() => {
                Basis::of(schedule, context, trace)?
            }
            _ => Basis::Money,
        };
        let priced = match (quoted, &schedule) {
            (Some(quoted), _) => Ok((
                basis.at_price(quoted.price, quoted.level, quoted.rule, trace),
                None,
            )),
            (None, Some(schedule)) => model::price(self, security, schedule, basis, trace),
            (None, None) => Err(
                Issue::missing(Step::ShareWithoutPrice { date: context.date })
                    .needs(&schema::QUOTES),
            ),
        };
        let notch = priced.as_ref().ok().and_then(|(_, notch)| *notch);
        let fair = self.adjustments.apply(
            security,
            context.date,
            priced.map(|(fair, _)| fair),
            basis,
            trace,
        )?;

        let liquidity_adjustment =
            (!active).then(|| liquidity::adjustment(&context.params, fair.dirty, trace));
        let position_adjustment =
            liquidity_adjustment.and_then(|each| self.rates.for_position(security, each, trace));
        Ok(Valuation {
            fair,
            active,
            notch,
            liquidity_adjustment,
            position_adjustment,
        })
    }
}
